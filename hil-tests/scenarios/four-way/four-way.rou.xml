<!-- Random arrivals: 600 veh/h from the east and from the west, 300 from the north and from the south. -->
<routes>
    <vType id="car" vClass="passenger"/>
    <flow id="north" type="car" from="north-in" to="south-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
    <flow id="east" type="car" from="east-in" to="west-out" end="3600" period="exp(0.16667)" departLane="best" departSpeed="max"/>
    <flow id="south" type="car" from="south-in" to="north-out" end="3600" period="exp(0.08333)" departLane="best" departSpeed="max"/>
    <flow id="west" type="car" from="west-in" to="east-out" end="3600" period="exp(0.16667)" departLane="best" departSpeed="max"/>
</routes>
