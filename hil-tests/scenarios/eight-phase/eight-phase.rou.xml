<!-- Random arrivals of 2400 veh/h, a bus every ten minutes each way, and 20 people an hour at each crossing. -->
<routes>
    <vTypeDistribution id="mixed">
        <vType id="car" vClass="passenger" probability="0.94"/>
        <vType id="lorry" vClass="truck" probability="0.06"/>
    </vTypeDistribution>
    <vType id="bus" vClass="bus"/>

    <flow id="north-right" type="mixed" from="north-far" to="west-out" end="3600" period="exp(0.01944)" departLane="best" departSpeed="max"/>
    <flow id="north-through" type="mixed" from="north-far" to="south-out" end="3600" period="exp(0.08056)" departLane="best" departSpeed="max"/>
    <flow id="north-left" type="mixed" from="north-far" to="east-out" end="3600" period="exp(0.02222)" departLane="best" departSpeed="max"/>
    <flow id="east-right" type="mixed" from="east-far" to="north-out" end="3600" period="exp(0.02500)" departLane="best" departSpeed="max"/>
    <flow id="east-through" type="mixed" from="east-far" to="west-out" end="3600" period="exp(0.15556)" departLane="best" departSpeed="max"/>
    <flow id="east-left" type="mixed" from="east-far" to="south-out" end="3600" period="exp(0.03056)" departLane="best" departSpeed="max"/>
    <flow id="south-right" type="mixed" from="south-far" to="east-out" end="3600" period="exp(0.01667)" departLane="best" departSpeed="max"/>
    <flow id="south-through" type="mixed" from="south-far" to="north-out" end="3600" period="exp(0.07500)" departLane="best" departSpeed="max"/>
    <flow id="south-left" type="mixed" from="south-far" to="west-out" end="3600" period="exp(0.02500)" departLane="best" departSpeed="max"/>
    <flow id="west-right" type="mixed" from="west-far" to="south-out" end="3600" period="exp(0.02778)" departLane="best" departSpeed="max"/>
    <flow id="west-through" type="mixed" from="west-far" to="east-out" end="3600" period="exp(0.15556)" departLane="best" departSpeed="max"/>
    <flow id="west-left" type="mixed" from="west-far" to="north-out" end="3600" period="exp(0.03333)" departLane="best" departSpeed="max"/>

    <flow id="east-bus" type="bus" from="east-far" to="west-out" end="3600" period="600" departLane="best" departSpeed="max"/>
    <flow id="west-bus" type="bus" from="west-far" to="east-out" end="3600" period="600" departLane="best" departSpeed="max"/>

    <personFlow id="north-walk-1" begin="0" end="3600" probability="0.0028" departPos="-20">
        <walk from="north-in" to="north-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="north-walk-2" begin="0" end="3600" probability="0.0028" departPos="20">
        <walk from="north-out" to="north-in" arrivalPos="-20"/>
    </personFlow>
    <personFlow id="east-walk-1" begin="0" end="3600" probability="0.0028" departPos="-20">
        <walk from="east-in" to="east-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="east-walk-2" begin="0" end="3600" probability="0.0028" departPos="20">
        <walk from="east-out" to="east-in" arrivalPos="-20"/>
    </personFlow>
    <personFlow id="south-walk-1" begin="0" end="3600" probability="0.0028" departPos="-20">
        <walk from="south-in" to="south-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="south-walk-2" begin="0" end="3600" probability="0.0028" departPos="20">
        <walk from="south-out" to="south-in" arrivalPos="-20"/>
    </personFlow>
    <personFlow id="west-walk-1" begin="0" end="3600" probability="0.0028" departPos="-20">
        <walk from="west-in" to="west-out" arrivalPos="20"/>
    </personFlow>
    <personFlow id="west-walk-2" begin="0" end="3600" probability="0.0028" departPos="20">
        <walk from="west-out" to="west-in" arrivalPos="-20"/>
    </personFlow>
</routes>
