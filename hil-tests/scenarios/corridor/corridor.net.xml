<?xml version="1.0" encoding="UTF-8"?>


<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-900.00,-500.00,900.00,500.00" origBoundary="-900.00,-500.00,900.00,500.00" projParameter="!"/>

    <edge id=":east_0" function="internal">
        <lane id=":east_0_0" index="0" speed="13.89" length="14.40" shape="398.40,7.20 398.40,-7.20"/>
    </edge>
    <edge id=":east_1" function="internal">
        <lane id=":east_1_0" index="0" speed="13.89" length="14.40" shape="407.20,1.60 392.80,1.60"/>
    </edge>
    <edge id=":east_2" function="internal">
        <lane id=":east_2_0" index="0" speed="13.89" length="14.40" shape="401.60,-7.20 401.60,7.20"/>
    </edge>
    <edge id=":east_3" function="internal">
        <lane id=":east_3_0" index="0" speed="13.89" length="14.40" shape="392.80,-1.60 407.20,-1.60"/>
    </edge>
    <edge id=":middle_0" function="internal">
        <lane id=":middle_0_0" index="0" speed="13.89" length="14.40" shape="-1.60,7.20 -1.60,-7.20"/>
    </edge>
    <edge id=":middle_1" function="internal">
        <lane id=":middle_1_0" index="0" speed="13.89" length="14.40" shape="7.20,1.60 -7.20,1.60"/>
    </edge>
    <edge id=":middle_2" function="internal">
        <lane id=":middle_2_0" index="0" speed="13.89" length="14.40" shape="1.60,-7.20 1.60,7.20"/>
    </edge>
    <edge id=":middle_3" function="internal">
        <lane id=":middle_3_0" index="0" speed="13.89" length="14.40" shape="-7.20,-1.60 7.20,-1.60"/>
    </edge>
    <edge id=":west_0" function="internal">
        <lane id=":west_0_0" index="0" speed="13.89" length="14.40" shape="-401.60,7.20 -401.60,-7.20"/>
    </edge>
    <edge id=":west_1" function="internal">
        <lane id=":west_1_0" index="0" speed="13.89" length="14.40" shape="-392.80,1.60 -407.20,1.60"/>
    </edge>
    <edge id=":west_2" function="internal">
        <lane id=":west_2_0" index="0" speed="13.89" length="14.40" shape="-398.40,-7.20 -398.40,7.20"/>
    </edge>
    <edge id=":west_3" function="internal">
        <lane id=":west_3_0" index="0" speed="13.89" length="14.40" shape="-407.20,-1.60 -392.80,-1.60"/>
    </edge>

    <edge id="east-north-in" from="east-north" to="east" priority="-1">
        <lane id="east-north-in_0" index="0" speed="13.89" length="492.80" shape="398.40,500.00 398.40,7.20"/>
    </edge>
    <edge id="east-north-out" from="east" to="east-north" priority="-1">
        <lane id="east-north-out_0" index="0" speed="13.89" length="492.80" shape="401.60,7.20 401.60,500.00"/>
    </edge>
    <edge id="east-south-in" from="east-south" to="east" priority="-1">
        <lane id="east-south-in_0" index="0" speed="13.89" length="492.80" shape="401.60,-500.00 401.60,-7.20"/>
    </edge>
    <edge id="east-south-out" from="east" to="east-south" priority="-1">
        <lane id="east-south-out_0" index="0" speed="13.89" length="492.80" shape="398.40,-7.20 398.40,-500.00"/>
    </edge>
    <edge id="eastbound-1" from="west-end" to="west" priority="-1">
        <lane id="eastbound-1_0" index="0" speed="13.89" length="492.80" shape="-900.00,-1.60 -407.20,-1.60"/>
    </edge>
    <edge id="eastbound-2" from="west" to="middle" priority="-1">
        <lane id="eastbound-2_0" index="0" speed="13.89" length="385.60" shape="-392.80,-1.60 -7.20,-1.60"/>
    </edge>
    <edge id="eastbound-3" from="middle" to="east" priority="-1">
        <lane id="eastbound-3_0" index="0" speed="13.89" length="385.60" shape="7.20,-1.60 392.80,-1.60"/>
    </edge>
    <edge id="eastbound-4" from="east" to="east-end" priority="-1">
        <lane id="eastbound-4_0" index="0" speed="13.89" length="492.80" shape="407.20,-1.60 900.00,-1.60"/>
    </edge>
    <edge id="middle-north-in" from="middle-north" to="middle" priority="-1">
        <lane id="middle-north-in_0" index="0" speed="13.89" length="492.80" shape="-1.60,500.00 -1.60,7.20"/>
    </edge>
    <edge id="middle-north-out" from="middle" to="middle-north" priority="-1">
        <lane id="middle-north-out_0" index="0" speed="13.89" length="492.80" shape="1.60,7.20 1.60,500.00"/>
    </edge>
    <edge id="middle-south-in" from="middle-south" to="middle" priority="-1">
        <lane id="middle-south-in_0" index="0" speed="13.89" length="492.80" shape="1.60,-500.00 1.60,-7.20"/>
    </edge>
    <edge id="middle-south-out" from="middle" to="middle-south" priority="-1">
        <lane id="middle-south-out_0" index="0" speed="13.89" length="492.80" shape="-1.60,-7.20 -1.60,-500.00"/>
    </edge>
    <edge id="west-north-in" from="west-north" to="west" priority="-1">
        <lane id="west-north-in_0" index="0" speed="13.89" length="492.80" shape="-401.60,500.00 -401.60,7.20"/>
    </edge>
    <edge id="west-north-out" from="west" to="west-north" priority="-1">
        <lane id="west-north-out_0" index="0" speed="13.89" length="492.80" shape="-398.40,7.20 -398.40,500.00"/>
    </edge>
    <edge id="west-south-in" from="west-south" to="west" priority="-1">
        <lane id="west-south-in_0" index="0" speed="13.89" length="492.80" shape="-398.40,-500.00 -398.40,-7.20"/>
    </edge>
    <edge id="west-south-out" from="west" to="west-south" priority="-1">
        <lane id="west-south-out_0" index="0" speed="13.89" length="492.80" shape="-401.60,-7.20 -401.60,-500.00"/>
    </edge>
    <edge id="westbound-1" from="east-end" to="east" priority="-1">
        <lane id="westbound-1_0" index="0" speed="13.89" length="492.80" shape="900.00,1.60 407.20,1.60"/>
    </edge>
    <edge id="westbound-2" from="east" to="middle" priority="-1">
        <lane id="westbound-2_0" index="0" speed="13.89" length="385.60" shape="392.80,1.60 7.20,1.60"/>
    </edge>
    <edge id="westbound-3" from="middle" to="west" priority="-1">
        <lane id="westbound-3_0" index="0" speed="13.89" length="385.60" shape="-7.20,1.60 -392.80,1.60"/>
    </edge>
    <edge id="westbound-4" from="west" to="west-end" priority="-1">
        <lane id="westbound-4_0" index="0" speed="13.89" length="492.80" shape="-407.20,1.60 -900.00,1.60"/>
    </edge>

    <tlLogic id="east" type="static" programID="fixed" offset="0">
        <phase duration="40" state="rGrG"/>
        <phase duration="4"  state="ryry"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="20" state="GrGr"/>
        <phase duration="4"  state="yryr"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="middle" type="static" programID="fixed" offset="0">
        <phase duration="40" state="rGrG"/>
        <phase duration="4"  state="ryry"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="20" state="GrGr"/>
        <phase duration="4"  state="yryr"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="west" type="static" programID="fixed" offset="0">
        <phase duration="40" state="rGrG"/>
        <phase duration="4"  state="ryry"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="20" state="GrGr"/>
        <phase duration="4"  state="yryr"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>

    <junction id="east" type="traffic_light" x="400.00" y="0.00" incLanes="east-north-in_0 westbound-1_0 east-south-in_0 eastbound-3_0" intLanes=":east_0_0 :east_1_0 :east_2_0 :east_3_0" shape="396.80,7.20 403.20,7.20 403.64,4.98 404.20,4.20 404.98,3.64 405.98,3.31 407.20,3.20 407.20,-3.20 404.98,-3.64 404.20,-4.20 403.64,-4.98 403.31,-5.98 403.20,-7.20 396.80,-7.20 396.36,-4.98 395.80,-4.20 395.02,-3.64 394.02,-3.31 392.80,-3.20 392.80,3.20 395.02,3.64 395.80,4.20 396.36,4.98 396.69,5.98">
        <request index="0" response="0000" foes="1010" cont="0"/>
        <request index="1" response="0101" foes="0101" cont="0"/>
        <request index="2" response="0000" foes="1010" cont="0"/>
        <request index="3" response="0101" foes="0101" cont="0"/>
    </junction>
    <junction id="east-end" type="dead_end" x="900.00" y="0.00" incLanes="eastbound-4_0" intLanes="" shape="900.00,0.00 900.00,-3.20 900.00,0.00"/>
    <junction id="east-north" type="dead_end" x="400.00" y="500.00" incLanes="east-north-out_0" intLanes="" shape="400.00,500.00 403.20,500.00 400.00,500.00"/>
    <junction id="east-south" type="dead_end" x="400.00" y="-500.00" incLanes="east-south-out_0" intLanes="" shape="400.00,-500.00 396.80,-500.00 400.00,-500.00"/>
    <junction id="middle" type="traffic_light" x="0.00" y="0.00" incLanes="middle-north-in_0 westbound-2_0 middle-south-in_0 eastbound-2_0" intLanes=":middle_0_0 :middle_1_0 :middle_2_0 :middle_3_0" shape="-3.20,7.20 3.20,7.20 3.64,4.98 4.20,4.20 4.98,3.64 5.98,3.31 7.20,3.20 7.20,-3.20 4.98,-3.64 4.20,-4.20 3.64,-4.98 3.31,-5.98 3.20,-7.20 -3.20,-7.20 -3.64,-4.98 -4.20,-4.20 -4.98,-3.64 -5.98,-3.31 -7.20,-3.20 -7.20,3.20 -4.98,3.64 -4.20,4.20 -3.64,4.98 -3.31,5.98">
        <request index="0" response="0000" foes="1010" cont="0"/>
        <request index="1" response="0101" foes="0101" cont="0"/>
        <request index="2" response="0000" foes="1010" cont="0"/>
        <request index="3" response="0101" foes="0101" cont="0"/>
    </junction>
    <junction id="middle-north" type="dead_end" x="0.00" y="500.00" incLanes="middle-north-out_0" intLanes="" shape="0.00,500.00 3.20,500.00 0.00,500.00"/>
    <junction id="middle-south" type="dead_end" x="0.00" y="-500.00" incLanes="middle-south-out_0" intLanes="" shape="0.00,-500.00 -3.20,-500.00 0.00,-500.00"/>
    <junction id="west" type="traffic_light" x="-400.00" y="0.00" incLanes="west-north-in_0 westbound-3_0 west-south-in_0 eastbound-1_0" intLanes=":west_0_0 :west_1_0 :west_2_0 :west_3_0" shape="-403.20,7.20 -396.80,7.20 -396.36,4.98 -395.80,4.20 -395.02,3.64 -394.02,3.31 -392.80,3.20 -392.80,-3.20 -395.02,-3.64 -395.80,-4.20 -396.36,-4.98 -396.69,-5.98 -396.80,-7.20 -403.20,-7.20 -403.64,-4.98 -404.20,-4.20 -404.98,-3.64 -405.98,-3.31 -407.20,-3.20 -407.20,3.20 -404.98,3.64 -404.20,4.20 -403.64,4.98 -403.31,5.98">
        <request index="0" response="0000" foes="1010" cont="0"/>
        <request index="1" response="0101" foes="0101" cont="0"/>
        <request index="2" response="0000" foes="1010" cont="0"/>
        <request index="3" response="0101" foes="0101" cont="0"/>
    </junction>
    <junction id="west-end" type="dead_end" x="-900.00" y="0.00" incLanes="westbound-4_0" intLanes="" shape="-900.00,0.00 -900.00,3.20 -900.00,0.00"/>
    <junction id="west-north" type="dead_end" x="-400.00" y="500.00" incLanes="west-north-out_0" intLanes="" shape="-400.00,500.00 -396.80,500.00 -400.00,500.00"/>
    <junction id="west-south" type="dead_end" x="-400.00" y="-500.00" incLanes="west-south-out_0" intLanes="" shape="-400.00,-500.00 -403.20,-500.00 -400.00,-500.00"/>

    <connection from="east-north-in" to="east-south-out" fromLane="0" toLane="0" via=":east_0_0" tl="east" linkIndex="0" dir="s" state="O"/>
    <connection from="east-south-in" to="east-north-out" fromLane="0" toLane="0" via=":east_2_0" tl="east" linkIndex="2" dir="s" state="O"/>
    <connection from="eastbound-1" to="eastbound-2" fromLane="0" toLane="0" via=":west_3_0" tl="west" linkIndex="3" dir="s" state="o"/>
    <connection from="eastbound-2" to="eastbound-3" fromLane="0" toLane="0" via=":middle_3_0" tl="middle" linkIndex="3" dir="s" state="o"/>
    <connection from="eastbound-3" to="eastbound-4" fromLane="0" toLane="0" via=":east_3_0" tl="east" linkIndex="3" dir="s" state="o"/>
    <connection from="middle-north-in" to="middle-south-out" fromLane="0" toLane="0" via=":middle_0_0" tl="middle" linkIndex="0" dir="s" state="O"/>
    <connection from="middle-south-in" to="middle-north-out" fromLane="0" toLane="0" via=":middle_2_0" tl="middle" linkIndex="2" dir="s" state="O"/>
    <connection from="west-north-in" to="west-south-out" fromLane="0" toLane="0" via=":west_0_0" tl="west" linkIndex="0" dir="s" state="O"/>
    <connection from="west-south-in" to="west-north-out" fromLane="0" toLane="0" via=":west_2_0" tl="west" linkIndex="2" dir="s" state="O"/>
    <connection from="westbound-1" to="westbound-2" fromLane="0" toLane="0" via=":east_1_0" tl="east" linkIndex="1" dir="s" state="o"/>
    <connection from="westbound-2" to="westbound-3" fromLane="0" toLane="0" via=":middle_1_0" tl="middle" linkIndex="1" dir="s" state="o"/>
    <connection from="westbound-3" to="westbound-4" fromLane="0" toLane="0" via=":west_1_0" tl="west" linkIndex="1" dir="s" state="o"/>

    <connection from=":east_0" to="east-south-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":east_1" to="westbound-2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":east_2" to="east-north-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":east_3" to="eastbound-4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middle_0" to="middle-south-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middle_1" to="westbound-3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middle_2" to="middle-north-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middle_3" to="eastbound-3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west_0" to="west-south-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west_1" to="westbound-4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west_2" to="west-north-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west_3" to="eastbound-2" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
