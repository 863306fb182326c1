<edges>
    <edge id="eastbound-1" from="west-end" to="west" numLanes="1" speed="13.89"/>
    <edge id="eastbound-2" from="west" to="middle" numLanes="1" speed="13.89"/>
    <edge id="eastbound-3" from="middle" to="east" numLanes="1" speed="13.89"/>
    <edge id="eastbound-4" from="east" to="east-end" numLanes="1" speed="13.89"/>
    <edge id="westbound-1" from="east-end" to="east" numLanes="1" speed="13.89"/>
    <edge id="westbound-2" from="east" to="middle" numLanes="1" speed="13.89"/>
    <edge id="westbound-3" from="middle" to="west" numLanes="1" speed="13.89"/>
    <edge id="westbound-4" from="west" to="west-end" numLanes="1" speed="13.89"/>
    <edge id="west-north-in" from="west-north" to="west" numLanes="1" speed="13.89"/>
    <edge id="west-north-out" from="west" to="west-north" numLanes="1" speed="13.89"/>
    <edge id="west-south-in" from="west-south" to="west" numLanes="1" speed="13.89"/>
    <edge id="west-south-out" from="west" to="west-south" numLanes="1" speed="13.89"/>
    <edge id="middle-north-in" from="middle-north" to="middle" numLanes="1" speed="13.89"/>
    <edge id="middle-north-out" from="middle" to="middle-north" numLanes="1" speed="13.89"/>
    <edge id="middle-south-in" from="middle-south" to="middle" numLanes="1" speed="13.89"/>
    <edge id="middle-south-out" from="middle" to="middle-south" numLanes="1" speed="13.89"/>
    <edge id="east-north-in" from="east-north" to="east" numLanes="1" speed="13.89"/>
    <edge id="east-north-out" from="east" to="east-north" numLanes="1" speed="13.89"/>
    <edge id="east-south-in" from="east-south" to="east" numLanes="1" speed="13.89"/>
    <edge id="east-south-out" from="east" to="east-south" numLanes="1" speed="13.89"/>
</edges>
