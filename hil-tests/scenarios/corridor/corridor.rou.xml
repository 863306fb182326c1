<!-- Random arrivals: 600 veh/h each way through all three junctions, 300 each way on each cross street. -->
<routes>
    <vType id="car" vClass="passenger"/>
    <flow id="eastbound" type="car" from="eastbound-1" to="eastbound-4" end="3600" period="exp(0.16667)" departLane="best" departSpeed="max"/>
    <flow id="westbound" type="car" from="westbound-1" to="westbound-4" end="3600" period="exp(0.16667)" departLane="best" departSpeed="max"/>
    <flow id="west-north" type="car" from="west-north-in" to="west-south-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
    <flow id="west-south" type="car" from="west-south-in" to="west-north-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
    <flow id="middle-north" type="car" from="middle-north-in" to="middle-south-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
    <flow id="middle-south" type="car" from="middle-south-in" to="middle-north-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
    <flow id="east-north" type="car" from="east-north-in" to="east-south-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
    <flow id="east-south" type="car" from="east-south-in" to="east-north-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
</routes>
