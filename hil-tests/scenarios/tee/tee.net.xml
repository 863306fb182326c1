<?xml version="1.0" encoding="UTF-8"?>


<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-300.00,-300.00,300.00,0.00" origBoundary="-300.00,-300.00,300.00,0.00" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" speed="13.89" length="14.83" shape="7.20,4.80 2.54,4.30 -0.89,3.20 -3.88,2.10 -7.20,1.60"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" speed="8.00" length="14.19" shape="7.20,1.60 3.35,1.05 0.60,-0.60 -1.05,-3.35 -1.60,-7.20"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" speed="6.51" length="9.03" shape="1.60,-7.20 1.95,-4.75 3.00,-3.00 4.75,-1.95 7.20,-1.60"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" speed="8.00" length="14.19" shape="1.60,-7.20 1.05,-3.35 -0.60,-0.60 -3.35,1.05 -7.20,1.60"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" speed="6.51" length="9.03" shape="-7.20,-1.60 -4.75,-1.95 -3.00,-3.00 -1.95,-4.75 -1.60,-7.20"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" speed="13.89" length="14.40" shape="-7.20,-1.60 7.20,-1.60"/>
    </edge>

    <edge id="east-in" from="east" to="centre" priority="-1">
        <lane id="east-in_0" index="0" speed="13.89" length="292.80" shape="300.00,4.80 7.20,4.80"/>
        <lane id="east-in_1" index="1" speed="13.89" length="292.80" shape="300.00,1.60 7.20,1.60"/>
    </edge>
    <edge id="east-out" from="centre" to="east" priority="-1">
        <lane id="east-out_0" index="0" speed="13.89" length="292.80" shape="7.20,-1.60 300.00,-1.60"/>
    </edge>
    <edge id="south-in" from="south" to="centre" priority="-1">
        <lane id="south-in_0" index="0" speed="13.89" length="292.80" shape="1.60,-300.00 1.60,-7.20"/>
    </edge>
    <edge id="south-out" from="centre" to="south" priority="-1">
        <lane id="south-out_0" index="0" speed="13.89" length="292.80" shape="-1.60,-7.20 -1.60,-300.00"/>
    </edge>
    <edge id="west-in" from="west" to="centre" priority="-1">
        <lane id="west-in_0" index="0" speed="13.89" length="292.80" shape="-300.00,-1.60 -7.20,-1.60"/>
    </edge>
    <edge id="west-out" from="centre" to="west" priority="-1">
        <lane id="west-out_0" index="0" speed="13.89" length="292.80" shape="-7.20,1.60 -300.00,1.60"/>
    </edge>

    <tlLogic id="centre" type="static" programID="fixed" offset="0">
        <phase duration="12" state="rGrrrr"/>
        <phase duration="4"  state="ryrrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="32" state="GrrrGG"/>
        <phase duration="4"  state="yrrryy"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="16" state="rrGGrr"/>
        <phase duration="4"  state="rryyrr"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>

    <junction id="centre" type="traffic_light" x="0.00" y="0.00" incLanes="east-in_0 east-in_1 south-in_0 west-in_0" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0 :centre_4_0 :centre_5_0" shape="7.20,6.40 7.20,-3.20 4.98,-3.64 4.20,-4.20 3.64,-4.98 3.31,-5.98 3.20,-7.20 -3.20,-7.20 -3.64,-4.98 -4.20,-4.20 -4.98,-3.64 -5.98,-3.31 -7.20,-3.20 -7.20,3.20 -4.08,3.44 -1.83,4.03 1.83,5.57 4.08,6.16">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="0"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="east" type="dead_end" x="300.00" y="0.00" incLanes="east-out_0" intLanes="" shape="300.00,0.00 300.00,-3.20 300.00,0.00"/>
    <junction id="south" type="dead_end" x="0.00" y="-300.00" incLanes="south-out_0" intLanes="" shape="0.00,-300.00 -3.20,-300.00 0.00,-300.00"/>
    <junction id="west" type="dead_end" x="-300.00" y="0.00" incLanes="west-out_0" intLanes="" shape="-300.00,0.00 -300.00,3.20 -300.00,0.00"/>

    <connection from="east-in" to="west-out" fromLane="0" toLane="0" via=":centre_0_0" tl="centre" linkIndex="0" dir="s" state="O"/>
    <connection from="east-in" to="south-out" fromLane="1" toLane="0" via=":centre_1_0" tl="centre" linkIndex="1" dir="l" state="o"/>
    <connection from="south-in" to="east-out" fromLane="0" toLane="0" via=":centre_2_0" tl="centre" linkIndex="2" dir="r" state="o"/>
    <connection from="south-in" to="west-out" fromLane="0" toLane="0" via=":centre_3_0" tl="centre" linkIndex="3" dir="l" state="o"/>
    <connection from="west-in" to="south-out" fromLane="0" toLane="0" via=":centre_4_0" tl="centre" linkIndex="4" dir="r" state="O"/>
    <connection from="west-in" to="east-out" fromLane="0" toLane="0" via=":centre_5_0" tl="centre" linkIndex="5" dir="s" state="O"/>

    <connection from=":centre_0" to="west-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_1" to="south-out" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_2" to="east-out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_3" to="west-out" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":centre_4" to="south-out" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":centre_5" to="east-out" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
