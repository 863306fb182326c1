<edges>
    <edge id="east-in" from="east" to="centre" numLanes="2" speed="13.89"/>
    <edge id="east-out" from="centre" to="east" numLanes="1" speed="13.89"/>
    <edge id="south-in" from="south" to="centre" numLanes="2" speed="13.89"/>
    <edge id="south-out" from="centre" to="south" numLanes="1" speed="13.89"/>
    <edge id="west-in" from="west" to="centre" numLanes="1" speed="13.89"/>
    <edge id="west-out" from="centre" to="west" numLanes="1" speed="13.89"/>
</edges>
