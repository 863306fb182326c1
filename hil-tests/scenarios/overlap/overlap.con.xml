<connections>
    <connection from="east-in" to="west-out" fromLane="0" toLane="0"/>
    <connection from="east-in" to="south-out" fromLane="1" toLane="0"/>
    <connection from="south-in" to="east-out" fromLane="0" toLane="0"/>
    <connection from="south-in" to="west-out" fromLane="1" toLane="0"/>
    <connection from="west-in" to="south-out" fromLane="0" toLane="0"/>
    <connection from="west-in" to="east-out" fromLane="0" toLane="0"/>
</connections>
