<connections>
    <connection from="west-north-in" to="west-south-out" fromLane="0" toLane="0"/>
    <connection from="westbound-3" to="westbound-4" fromLane="0" toLane="0"/>
    <connection from="west-south-in" to="west-north-out" fromLane="0" toLane="0"/>
    <connection from="eastbound-1" to="eastbound-2" fromLane="0" toLane="0"/>
    <connection from="middle-north-in" to="middle-south-out" fromLane="0" toLane="0"/>
    <connection from="westbound-2" to="westbound-3" fromLane="0" toLane="0"/>
    <connection from="middle-south-in" to="middle-north-out" fromLane="0" toLane="0"/>
    <connection from="eastbound-2" to="eastbound-3" fromLane="0" toLane="0"/>
    <connection from="east-north-in" to="east-south-out" fromLane="0" toLane="0"/>
    <connection from="westbound-1" to="westbound-2" fromLane="0" toLane="0"/>
    <connection from="east-south-in" to="east-north-out" fromLane="0" toLane="0"/>
    <connection from="eastbound-3" to="eastbound-4" fromLane="0" toLane="0"/>
</connections>
