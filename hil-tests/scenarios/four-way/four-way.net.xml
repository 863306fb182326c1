<?xml version="1.0" encoding="UTF-8"?>


<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-500.00,-500.00,500.00,500.00" origBoundary="-500.00,-500.00,500.00,500.00" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="13.89" length="14.40" shape="-1.60,7.20 -1.60,-7.20"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="13.89" length="14.40" shape="7.20,1.60 -7.20,1.60"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="13.89" length="14.40" shape="1.60,-7.20 1.60,7.20"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="13.89" length="14.40" shape="-7.20,-1.60 7.20,-1.60"/>
    </edge>

    <edge id="east-in" from="east" to="centre" priority="-1">
        <lane id="east-in_0" index="0" speed="13.89" length="492.80" shape="500.00,1.60 7.20,1.60"/>
    </edge>
    <edge id="east-out" from="centre" to="east" priority="-1">
        <lane id="east-out_0" index="0" speed="13.89" length="492.80" shape="7.20,-1.60 500.00,-1.60"/>
    </edge>
    <edge id="north-in" from="north" to="centre" priority="-1">
        <lane id="north-in_0" index="0" speed="13.89" length="492.80" shape="-1.60,500.00 -1.60,7.20"/>
    </edge>
    <edge id="north-out" from="centre" to="north" priority="-1">
        <lane id="north-out_0" index="0" speed="13.89" length="492.80" shape="1.60,7.20 1.60,500.00"/>
    </edge>
    <edge id="south-in" from="south" to="centre" priority="-1">
        <lane id="south-in_0" index="0" speed="13.89" length="492.80" shape="1.60,-500.00 1.60,-7.20"/>
    </edge>
    <edge id="south-out" from="centre" to="south" priority="-1">
        <lane id="south-out_0" index="0" speed="13.89" length="492.80" shape="-1.60,-7.20 -1.60,-500.00"/>
    </edge>
    <edge id="west-in" from="west" to="centre" priority="-1">
        <lane id="west-in_0" index="0" speed="13.89" length="492.80" shape="-500.00,-1.60 -7.20,-1.60"/>
    </edge>
    <edge id="west-out" from="centre" to="west" priority="-1">
        <lane id="west-out_0" index="0" speed="13.89" length="492.80" shape="-7.20,1.60 -500.00,1.60"/>
    </edge>

    <tlLogic id="centre" type="static" programID="fixed" offset="0">
        <phase duration="40" state="rGrG"/>
        <phase duration="4"  state="ryry"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="20" state="GrGr"/>
        <phase duration="4"  state="yryr"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>

    <junction id="centre" type="traffic_light" x="0.00" y="0.00" incLanes="north-in_0 east-in_0 south-in_0 west-in_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0" shape="-3.20,7.20 3.20,7.20 3.64,4.98 4.20,4.20 4.98,3.64 5.98,3.31 7.20,3.20 7.20,-3.20 4.98,-3.64 4.20,-4.20 3.64,-4.98 3.31,-5.98 3.20,-7.20 -3.20,-7.20 -3.64,-4.98 -4.20,-4.20 -4.98,-3.64 -5.98,-3.31 -7.20,-3.20 -7.20,3.20 -4.98,3.64 -4.20,4.20 -3.64,4.98 -3.31,5.98">
        <request index="0" response="0000" foes="1010" cont="0"/>
        <request index="1" response="0101" foes="0101" cont="0"/>
        <request index="2" response="0000" foes="1010" cont="0"/>
        <request index="3" response="0101" foes="0101" cont="0"/>
    </junction>
    <junction id="east" type="dead_end" x="500.00" y="0.00" incLanes="east-out_0" intLanes="" shape="500.00,0.00 500.00,-3.20 500.00,0.00"/>
    <junction id="north" type="dead_end" x="0.00" y="500.00" incLanes="north-out_0" intLanes="" shape="0.00,500.00 3.20,500.00 0.00,500.00"/>
    <junction id="south" type="dead_end" x="0.00" y="-500.00" incLanes="south-out_0" intLanes="" shape="0.00,-500.00 -3.20,-500.00 0.00,-500.00"/>
    <junction id="west" type="dead_end" x="-500.00" y="0.00" incLanes="west-out_0" intLanes="" shape="-500.00,0.00 -500.00,3.20 -500.00,0.00"/>

    <connection from="east-in" to="west-out" fromLane="0" toLane="0" via=":centre_1_0" tl="centre" linkIndex="1" dir="s" state="o"/>
    <connection from="north-in" to="south-out" fromLane="0" toLane="0" via=":centre_0_0" tl="centre" linkIndex="0" dir="s" state="O"/>
    <connection from="south-in" to="north-out" fromLane="0" toLane="0" via=":centre_2_0" tl="centre" linkIndex="2" dir="s" state="O"/>
    <connection from="west-in" to="east-out" fromLane="0" toLane="0" via=":centre_3_0" tl="centre" linkIndex="3" dir="s" state="o"/>

    <connection from=":centre_0" to="south-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_1" to="west-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_2" to="north-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_3" to="east-out" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
