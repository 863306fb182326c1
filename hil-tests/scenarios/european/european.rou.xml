<!-- Random arrivals of 1310 veh/h and 310 bicycles/h, and 40 people an hour at each crossing. -->
<routes>
    <vTypeDistribution id="mixed">
        <vType id="car" vClass="passenger" probability="0.96"/>
        <vType id="lorry" vClass="truck" probability="0.04"/>
    </vTypeDistribution>
    <vType id="bicycle" vClass="bicycle"/>

    <flow id="north-right" type="mixed" from="north-in" to="west-out" end="3600" period="exp(0.01111)" departLane="best" departSpeed="max"/>
    <flow id="north-through" type="mixed" from="north-in" to="south-out" end="3600" period="exp(0.03333)" departLane="best" departSpeed="max"/>
    <flow id="north-left" type="mixed" from="north-in" to="east-out" end="3600" period="exp(0.00833)" departLane="best" departSpeed="max"/>
    <flow id="east-right" type="mixed" from="east-far" to="north-out" end="3600" period="exp(0.01667)" departLane="best" departSpeed="max"/>
    <flow id="east-through" type="mixed" from="east-far" to="west-out" end="3600" period="exp(0.09167)" departLane="best" departSpeed="max"/>
    <flow id="east-left" type="mixed" from="east-far" to="south-out" end="3600" period="exp(0.01944)" departLane="best" departSpeed="max"/>
    <flow id="south-right" type="mixed" from="south-in" to="east-out" end="3600" period="exp(0.01111)" departLane="best" departSpeed="max"/>
    <flow id="south-through" type="mixed" from="south-in" to="north-out" end="3600" period="exp(0.03056)" departLane="best" departSpeed="max"/>
    <flow id="south-left" type="mixed" from="south-in" to="west-out" end="3600" period="exp(0.00833)" departLane="best" departSpeed="max"/>
    <flow id="west-right" type="mixed" from="west-far" to="south-out" end="3600" period="exp(0.01944)" departLane="best" departSpeed="max"/>
    <flow id="west-through" type="mixed" from="west-far" to="east-out" end="3600" period="exp(0.09722)" departLane="best" departSpeed="max"/>
    <flow id="west-left" type="mixed" from="west-far" to="north-out" end="3600" period="exp(0.01667)" departLane="best" departSpeed="max"/>

    <flow id="north-bike-right" type="bicycle" from="north-in" to="west-out" end="3600" period="exp(0.00278)" departLane="best" departSpeed="max"/>
    <flow id="north-bike-through" type="bicycle" from="north-in" to="south-out" end="3600" period="exp(0.01111)" departLane="best" departSpeed="max"/>
    <flow id="east-bike-right" type="bicycle" from="east-far" to="north-out" end="3600" period="exp(0.00417)" departLane="best" departSpeed="max"/>
    <flow id="east-bike-through" type="bicycle" from="east-far" to="west-out" end="3600" period="exp(0.02500)" departLane="best" departSpeed="max"/>
    <flow id="south-bike-right" type="bicycle" from="south-in" to="east-out" end="3600" period="exp(0.00278)" departLane="best" departSpeed="max"/>
    <flow id="south-bike-through" type="bicycle" from="south-in" to="north-out" end="3600" period="exp(0.01111)" departLane="best" departSpeed="max"/>
    <flow id="west-bike-right" type="bicycle" from="west-far" to="south-out" end="3600" period="exp(0.00417)" departLane="best" departSpeed="max"/>
    <flow id="west-bike-through" type="bicycle" from="west-far" to="east-out" end="3600" period="exp(0.02500)" departLane="best" departSpeed="max"/>

    <personFlow id="north-walk-1" begin="0" end="3600" probability="0.0056" departPos="-20">
        <walk from="north-in" to="north-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="north-walk-2" begin="0" end="3600" probability="0.0056" departPos="20">
        <walk from="north-out" to="north-in" arrivalPos="-20"/>
    </personFlow>
    <personFlow id="east-walk-1" begin="0" end="3600" probability="0.0056" departPos="-20">
        <walk from="east-in" to="east-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="east-walk-2" begin="0" end="3600" probability="0.0056" departPos="20">
        <walk from="east-out" to="east-in" arrivalPos="-20"/>
    </personFlow>
    <personFlow id="south-walk-1" begin="0" end="3600" probability="0.0056" departPos="-20">
        <walk from="south-in" to="south-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="south-walk-2" begin="0" end="3600" probability="0.0056" departPos="20">
        <walk from="south-out" to="south-in" arrivalPos="-20"/>
    </personFlow>
    <personFlow id="west-walk-1" begin="0" end="3600" probability="0.0056" departPos="-20">
        <walk from="west-in" to="west-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="west-walk-2" begin="0" end="3600" probability="0.0056" departPos="20">
        <walk from="west-out" to="west-in" arrivalPos="-20"/>
    </personFlow>
</routes>
