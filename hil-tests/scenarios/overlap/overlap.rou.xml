<!-- Random arrivals, 1400 veh/h in all. -->
<routes>
    <vType id="car" vClass="passenger"/>
    <flow id="east-west" type="car" from="east-in" to="west-out" end="3600" period="exp(0.12500)" departLane="best" departSpeed="max"/>
    <flow id="east-south" type="car" from="east-in" to="south-out" end="3600" period="exp(0.04167)" departLane="best" departSpeed="max"/>
    <flow id="south-east" type="car" from="south-in" to="east-out" end="3600" period="exp(0.06944)" departLane="best" departSpeed="max"/>
    <flow id="south-west" type="car" from="south-in" to="west-out" end="3600" period="exp(0.03333)" departLane="best" departSpeed="max"/>
    <flow id="west-south" type="car" from="west-in" to="south-out" end="3600" period="exp(0.02222)" departLane="best" departSpeed="max"/>
    <flow id="west-east" type="car" from="west-in" to="east-out" end="3600" period="exp(0.09722)" departLane="best" departSpeed="max"/>
</routes>
