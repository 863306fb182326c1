<!-- A main road with left-turn lanes, and a side street. Both have footways and cycle lanes, and a limit of 50 km/h. -->
<edges>
    <edge id="north-in" from="north" to="centre" numLanes="3" speed="13.89" priority="1" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="north-out" from="centre" to="north" numLanes="3" speed="13.89" priority="1" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="east-far" from="east" to="east-bay" numLanes="3" speed="13.89" priority="2" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="east-in" from="east-bay" to="centre" numLanes="4" speed="13.89" priority="2" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="east-out" from="centre" to="east" numLanes="3" speed="13.89" priority="2" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="south-in" from="south" to="centre" numLanes="3" speed="13.89" priority="1" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="south-out" from="centre" to="south" numLanes="3" speed="13.89" priority="1" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="west-far" from="west" to="west-bay" numLanes="3" speed="13.89" priority="2" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="west-in" from="west-bay" to="centre" numLanes="4" speed="13.89" priority="2" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
    <edge id="west-out" from="centre" to="west" numLanes="3" speed="13.89" priority="2" disallow="pedestrian bicycle">
        <lane index="0" allow="pedestrian" width="2.5"/>
        <lane index="1" allow="bicycle" width="2"/>
    </edge>
</edges>
