<?xml version="1.0" encoding="UTF-8"?>


<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-350.00,-350.00,350.00,350.00" origBoundary="-350.00,-350.00,350.00,350.00" projParameter="!"/>

    <edge id=":centre_0" function="internal">
        <lane id=":centre_0_0" index="0" allow="bicycle" speed="8.85" length="13.90" width="2.00" shape="-4.20,16.90 -4.79,11.34 -6.58,7.38 -9.54,4.99 -9.70,4.96"/>
    </edge>
    <edge id=":centre_1" function="internal">
        <lane id=":centre_1_0" index="0" allow="bicycle" speed="13.89" length="33.80" width="2.00" shape="-4.20,16.90 -4.20,-16.90"/>
    </edge>
    <edge id=":centre_2" function="internal">
        <lane id=":centre_2_0" index="0" disallow="pedestrian bicycle" speed="9.87" length="8.57" shape="-1.60,16.90 -2.36,10.21 -3.14,8.55"/>
    </edge>
    <edge id=":centre_3" function="internal">
        <lane id=":centre_3_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="33.80" shape="-1.60,16.90 -1.60,-16.90"/>
    </edge>
    <edge id=":centre_4" function="internal">
        <lane id=":centre_4_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="6.02" shape="-1.60,16.90 -0.89,10.92"/>
    </edge>
    <edge id=":centre_20" function="internal">
        <lane id=":centre_20_0" index="0" allow="bicycle" speed="8.85" length="4.07" width="2.00" shape="-9.70,4.96 -13.70,4.20"/>
    </edge>
    <edge id=":centre_21" function="internal">
        <lane id=":centre_21_0" index="0" disallow="pedestrian bicycle" speed="9.87" length="13.59" shape="-3.14,8.55 -4.62,5.42 -8.41,2.56 -13.70,1.60"/>
    </edge>
    <edge id=":centre_22" function="internal">
        <lane id=":centre_22_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="21.28" shape="-0.89,10.92 -0.64,8.81 2.23,3.03 7.01,-0.44 13.70,-1.60"/>
    </edge>
    <edge id=":centre_5" function="internal">
        <lane id=":centre_5_0" index="0" allow="bicycle" speed="8.19" length="11.28" width="2.00" shape="13.70,7.40 9.54,7.99 6.58,9.78 4.79,12.74 4.77,12.90"/>
    </edge>
    <edge id=":centre_6" function="internal">
        <lane id=":centre_6_0" index="0" allow="bicycle" speed="13.89" length="27.65" width="2.00" shape="13.70,7.40 5.54,6.90 0.00,5.80 -5.54,4.70 -13.70,4.20"/>
    </edge>
    <edge id=":centre_7" function="internal">
        <lane id=":centre_7_0" index="0" disallow="pedestrian bicycle" speed="9.29" length="6.17" shape="13.70,4.80 8.41,5.56 7.70,5.98"/>
    </edge>
    <edge id=":centre_8" function="internal">
        <lane id=":centre_8_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="27.65" shape="13.70,4.80 5.54,4.30 0.00,3.20 -5.54,2.10 -13.70,1.60"/>
    </edge>
    <edge id=":centre_9" function="internal">
        <lane id=":centre_9_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="6.38" shape="13.70,1.60 7.41,0.51"/>
    </edge>
    <edge id=":centre_23" function="internal">
        <lane id=":centre_23_0" index="0" allow="bicycle" speed="8.19" length="4.04" width="2.00" shape="4.77,12.90 4.20,16.90"/>
    </edge>
    <edge id=":centre_24" function="internal">
        <lane id=":centre_24_0" index="0" disallow="pedestrian bicycle" speed="9.29" length="13.35" shape="7.70,5.98 4.63,7.83 2.36,11.61 1.60,16.90"/>
    </edge>
    <edge id=":centre_25" function="internal">
        <lane id=":centre_25_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="20.92" shape="7.41,0.51 7.01,0.44 2.23,-3.03 -0.64,-8.81 -1.60,-16.90"/>
    </edge>
    <edge id=":centre_10" function="internal">
        <lane id=":centre_10_0" index="0" allow="bicycle" speed="8.85" length="13.90" width="2.00" shape="4.20,-16.90 4.79,-11.34 6.58,-7.38 9.54,-4.99 9.70,-4.96"/>
    </edge>
    <edge id=":centre_11" function="internal">
        <lane id=":centre_11_0" index="0" allow="bicycle" speed="13.89" length="33.80" width="2.00" shape="4.20,-16.90 4.20,16.90"/>
    </edge>
    <edge id=":centre_12" function="internal">
        <lane id=":centre_12_0" index="0" disallow="pedestrian bicycle" speed="9.87" length="8.57" shape="1.60,-16.90 2.36,-10.21 3.14,-8.55"/>
    </edge>
    <edge id=":centre_13" function="internal">
        <lane id=":centre_13_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="33.80" shape="1.60,-16.90 1.60,16.90"/>
    </edge>
    <edge id=":centre_14" function="internal">
        <lane id=":centre_14_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="6.02" shape="1.60,-16.90 0.89,-10.92"/>
    </edge>
    <edge id=":centre_26" function="internal">
        <lane id=":centre_26_0" index="0" allow="bicycle" speed="8.85" length="4.07" width="2.00" shape="9.70,-4.96 13.70,-4.20"/>
    </edge>
    <edge id=":centre_27" function="internal">
        <lane id=":centre_27_0" index="0" disallow="pedestrian bicycle" speed="9.87" length="13.59" shape="3.14,-8.55 4.62,-5.42 8.41,-2.56 13.70,-1.60"/>
    </edge>
    <edge id=":centre_28" function="internal">
        <lane id=":centre_28_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="21.28" shape="0.89,-10.92 0.64,-8.81 -2.23,-3.03 -7.01,0.44 -13.70,1.60"/>
    </edge>
    <edge id=":centre_15" function="internal">
        <lane id=":centre_15_0" index="0" allow="bicycle" speed="8.19" length="11.28" width="2.00" shape="-13.70,-7.40 -9.54,-7.99 -6.58,-9.78 -4.79,-12.74 -4.77,-12.90"/>
    </edge>
    <edge id=":centre_16" function="internal">
        <lane id=":centre_16_0" index="0" allow="bicycle" speed="13.89" length="27.65" width="2.00" shape="-13.70,-7.40 -5.54,-6.90 -0.00,-5.80 5.54,-4.70 13.70,-4.20"/>
    </edge>
    <edge id=":centre_17" function="internal">
        <lane id=":centre_17_0" index="0" disallow="pedestrian bicycle" speed="9.29" length="6.17" shape="-13.70,-4.80 -8.41,-5.56 -7.70,-5.98"/>
    </edge>
    <edge id=":centre_18" function="internal">
        <lane id=":centre_18_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="27.65" shape="-13.70,-4.80 -5.54,-4.30 -0.00,-3.20 5.54,-2.10 13.70,-1.60"/>
    </edge>
    <edge id=":centre_19" function="internal">
        <lane id=":centre_19_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="6.38" shape="-13.70,-1.60 -7.41,-0.51"/>
    </edge>
    <edge id=":centre_29" function="internal">
        <lane id=":centre_29_0" index="0" allow="bicycle" speed="8.19" length="4.04" width="2.00" shape="-4.77,-12.90 -4.20,-16.90"/>
    </edge>
    <edge id=":centre_30" function="internal">
        <lane id=":centre_30_0" index="0" disallow="pedestrian bicycle" speed="9.29" length="13.35" shape="-7.70,-5.98 -4.63,-7.83 -2.36,-11.61 -1.60,-16.90"/>
    </edge>
    <edge id=":centre_31" function="internal">
        <lane id=":centre_31_0" index="0" disallow="pedestrian bicycle" speed="10.91" length="20.92" shape="-7.41,-0.51 -7.01,-0.44 -2.23,3.03 0.64,8.81 1.60,16.90"/>
    </edge>
    <edge id=":centre_c0" function="crossing" crossingEdges="north-out north-in">
        <lane id=":centre_c0_0" index="0" allow="pedestrian" speed="1.00" length="10.40" width="4.00" shape="5.20,14.90 -5.20,14.90"/>
    </edge>
    <edge id=":centre_c1" function="crossing" crossingEdges="east-out east-in">
        <lane id=":centre_c1_0" index="0" allow="pedestrian" speed="1.00" length="13.60" width="4.00" shape="11.70,-5.20 11.70,8.40"/>
    </edge>
    <edge id=":centre_c2" function="crossing" crossingEdges="south-out south-in">
        <lane id=":centre_c2_0" index="0" allow="pedestrian" speed="1.00" length="10.40" width="4.00" shape="-5.20,-14.90 5.20,-14.90"/>
    </edge>
    <edge id=":centre_c3" function="crossing" crossingEdges="west-out west-in">
        <lane id=":centre_c3_0" index="0" allow="pedestrian" speed="1.00" length="13.60" width="4.00" shape="-11.70,5.20 -11.70,-8.40"/>
    </edge>
    <edge id=":centre_w0" function="walkingarea">
        <lane id=":centre_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.99" width="4.00" shape="-13.70,5.20 -13.70,7.70 -7.70,16.90 -5.20,16.90 -5.44,13.33 -6.14,10.40 -7.33,8.13 -8.98,6.50 -11.10,5.53"/>
    </edge>
    <edge id=":centre_w1" function="walkingarea">
        <lane id=":centre_w1_0" index="0" allow="pedestrian" speed="1.00" length="7.36" width="4.00" shape="5.20,16.90 7.70,16.90 13.70,10.90 13.70,8.40 11.10,8.64 8.98,9.34 7.33,10.53 6.14,12.18 5.44,14.30"/>
    </edge>
    <edge id=":centre_w2" function="walkingarea">
        <lane id=":centre_w2_0" index="0" allow="pedestrian" speed="1.00" length="8.99" width="4.00" shape="13.70,-5.20 13.70,-7.70 7.70,-16.90 5.20,-16.90 5.44,-13.33 6.14,-10.40 7.33,-8.13 8.98,-6.50 11.10,-5.53"/>
    </edge>
    <edge id=":centre_w3" function="walkingarea">
        <lane id=":centre_w3_0" index="0" allow="pedestrian" speed="1.00" length="7.36" width="4.00" shape="-5.20,-16.90 -7.70,-16.90 -13.70,-10.90 -13.70,-8.40 -11.10,-8.64 -8.98,-9.34 -7.33,-10.53 -6.14,-12.18 -5.44,-14.30"/>
    </edge>
    <edge id=":east_w0" function="walkingarea">
        <lane id=":east_w0_0" index="0" allow="pedestrian" speed="1.00" length="12.90" width="2.50" shape="350.00,5.20 350.00,7.70 350.00,-7.70 350.00,-5.20"/>
    </edge>
    <edge id=":east-bay_0" function="internal">
        <lane id=":east-bay_0_0" index="0" allow="bicycle" speed="13.89" length="8.54" width="2.00" shape="74.00,4.20 71.54,4.70 70.00,5.80 68.46,6.90 66.00,7.40"/>
        <lane id=":east-bay_0_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="8.54" shape="74.00,1.60 71.54,2.10 70.00,3.20 68.46,4.30 66.00,4.80"/>
        <lane id=":east-bay_0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="8.54" shape="74.00,1.60 66.00,1.60"/>
    </edge>
    <edge id=":east-bay_w0" function="walkingarea">
        <lane id=":east-bay_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.50" shape="66.00,8.40 66.00,10.90 74.00,7.70 74.00,5.20 72.21,5.44 70.97,6.03 70.00,6.80 69.03,7.57 67.79,8.16"/>
    </edge>
    <edge id=":north_w0" function="walkingarea">
        <lane id=":north_w0_0" index="0" allow="pedestrian" speed="1.00" length="12.90" width="2.50" shape="-5.20,350.00 -7.70,350.00 7.70,350.00 5.20,350.00"/>
    </edge>
    <edge id=":south_w0" function="walkingarea">
        <lane id=":south_w0_0" index="0" allow="pedestrian" speed="1.00" length="12.90" width="2.50" shape="5.20,-350.00 7.70,-350.00 -7.70,-350.00 -5.20,-350.00"/>
    </edge>
    <edge id=":west_w0" function="walkingarea">
        <lane id=":west_w0_0" index="0" allow="pedestrian" speed="1.00" length="12.90" width="2.50" shape="-350.00,-5.20 -350.00,-7.70 -350.00,7.70 -350.00,5.20"/>
    </edge>
    <edge id=":west-bay_0" function="internal">
        <lane id=":west-bay_0_0" index="0" allow="bicycle" speed="13.89" length="8.54" width="2.00" shape="-74.00,-4.20 -71.54,-4.70 -70.00,-5.80 -68.46,-6.90 -66.00,-7.40"/>
        <lane id=":west-bay_0_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="8.54" shape="-74.00,-1.60 -71.54,-2.10 -70.00,-3.20 -68.46,-4.30 -66.00,-4.80"/>
        <lane id=":west-bay_0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="8.54" shape="-74.00,-1.60 -66.00,-1.60"/>
    </edge>
    <edge id=":west-bay_w0" function="walkingarea">
        <lane id=":west-bay_w0_0" index="0" allow="pedestrian" speed="1.00" length="8.62" width="2.50" shape="-66.00,-8.40 -66.00,-10.90 -74.00,-7.70 -74.00,-5.20 -72.21,-5.44 -70.97,-6.03 -70.00,-6.80 -69.03,-7.57 -67.79,-8.16"/>
    </edge>

    <edge id="east-far" from="east" to="east-bay" priority="2">
        <lane id="east-far_0" index="0" allow="pedestrian" speed="13.89" length="276.00" width="2.50" shape="350.00,6.45 74.00,6.45"/>
        <lane id="east-far_1" index="1" allow="bicycle" speed="13.89" length="276.00" width="2.00" shape="350.00,4.20 74.00,4.20"/>
        <lane id="east-far_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="276.00" shape="350.00,1.60 74.00,1.60"/>
    </edge>
    <edge id="east-in" from="east-bay" to="centre" priority="2">
        <lane id="east-in_0" index="0" allow="pedestrian" speed="13.89" length="52.30" width="2.50" shape="66.00,9.65 13.70,9.65"/>
        <lane id="east-in_1" index="1" allow="bicycle" speed="13.89" length="52.30" width="2.00" shape="66.00,7.40 13.70,7.40"/>
        <lane id="east-in_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="52.30" shape="66.00,4.80 13.70,4.80"/>
        <lane id="east-in_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="52.30" shape="66.00,1.60 13.70,1.60"/>
    </edge>
    <edge id="east-out" from="centre" to="east" priority="2">
        <lane id="east-out_0" index="0" allow="pedestrian" speed="13.89" length="336.30" width="2.50" shape="13.70,-6.45 350.00,-6.45"/>
        <lane id="east-out_1" index="1" allow="bicycle" speed="13.89" length="336.30" width="2.00" shape="13.70,-4.20 350.00,-4.20"/>
        <lane id="east-out_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="336.30" shape="13.70,-1.60 350.00,-1.60"/>
    </edge>
    <edge id="north-in" from="north" to="centre" priority="1">
        <lane id="north-in_0" index="0" allow="pedestrian" speed="13.89" length="333.10" width="2.50" shape="-6.45,350.00 -6.45,16.90"/>
        <lane id="north-in_1" index="1" allow="bicycle" speed="13.89" length="333.10" width="2.00" shape="-4.20,350.00 -4.20,16.90"/>
        <lane id="north-in_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="333.10" shape="-1.60,350.00 -1.60,16.90"/>
    </edge>
    <edge id="north-out" from="centre" to="north" priority="1">
        <lane id="north-out_0" index="0" allow="pedestrian" speed="13.89" length="333.10" width="2.50" shape="6.45,16.90 6.45,350.00"/>
        <lane id="north-out_1" index="1" allow="bicycle" speed="13.89" length="333.10" width="2.00" shape="4.20,16.90 4.20,350.00"/>
        <lane id="north-out_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="333.10" shape="1.60,16.90 1.60,350.00"/>
    </edge>
    <edge id="south-in" from="south" to="centre" priority="1">
        <lane id="south-in_0" index="0" allow="pedestrian" speed="13.89" length="333.10" width="2.50" shape="6.45,-350.00 6.45,-16.90"/>
        <lane id="south-in_1" index="1" allow="bicycle" speed="13.89" length="333.10" width="2.00" shape="4.20,-350.00 4.20,-16.90"/>
        <lane id="south-in_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="333.10" shape="1.60,-350.00 1.60,-16.90"/>
    </edge>
    <edge id="south-out" from="centre" to="south" priority="1">
        <lane id="south-out_0" index="0" allow="pedestrian" speed="13.89" length="333.10" width="2.50" shape="-6.45,-16.90 -6.45,-350.00"/>
        <lane id="south-out_1" index="1" allow="bicycle" speed="13.89" length="333.10" width="2.00" shape="-4.20,-16.90 -4.20,-350.00"/>
        <lane id="south-out_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="333.10" shape="-1.60,-16.90 -1.60,-350.00"/>
    </edge>
    <edge id="west-far" from="west" to="west-bay" priority="2">
        <lane id="west-far_0" index="0" allow="pedestrian" speed="13.89" length="276.00" width="2.50" shape="-350.00,-6.45 -74.00,-6.45"/>
        <lane id="west-far_1" index="1" allow="bicycle" speed="13.89" length="276.00" width="2.00" shape="-350.00,-4.20 -74.00,-4.20"/>
        <lane id="west-far_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="276.00" shape="-350.00,-1.60 -74.00,-1.60"/>
    </edge>
    <edge id="west-in" from="west-bay" to="centre" priority="2">
        <lane id="west-in_0" index="0" allow="pedestrian" speed="13.89" length="52.30" width="2.50" shape="-66.00,-9.65 -13.70,-9.65"/>
        <lane id="west-in_1" index="1" allow="bicycle" speed="13.89" length="52.30" width="2.00" shape="-66.00,-7.40 -13.70,-7.40"/>
        <lane id="west-in_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="52.30" shape="-66.00,-4.80 -13.70,-4.80"/>
        <lane id="west-in_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="52.30" shape="-66.00,-1.60 -13.70,-1.60"/>
    </edge>
    <edge id="west-out" from="centre" to="west" priority="2">
        <lane id="west-out_0" index="0" allow="pedestrian" speed="13.89" length="336.30" width="2.50" shape="-13.70,6.45 -350.00,6.45"/>
        <lane id="west-out_1" index="1" allow="bicycle" speed="13.89" length="336.30" width="2.00" shape="-13.70,4.20 -350.00,4.20"/>
        <lane id="west-out_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="336.30" shape="-13.70,1.60 -350.00,1.60"/>
    </edge>

    <tlLogic id="centre" type="static" programID="fixed" offset="0">
        <phase duration="1"  state="rrrrruuuuurrrrruuuuurrrr"/>
        <phase duration="32" state="rrrrrgGgGgrrrrrgGgGgGrGr"/>
        <phase duration="1"  state="rrrrrgGgGgrrrrrgGgGgrrrr"/>
        <phase duration="2"  state="rrrrryygGgrrrrryygGgrrrr"/>
        <phase duration="3"  state="rrrrrrryyyrrrrrrryyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="1"  state="uuuuurrrrruuuuurrrrrrrrr"/>
        <phase duration="14" state="gGgGgrrrrrgGgGgrrrrrrGrG"/>
        <phase duration="3"  state="gGgGgrrrrrgGgGgrrrrrrrrr"/>
        <phase duration="2"  state="yygGgrrrrryygGgrrrrrrrrr"/>
        <phase duration="1"  state="rrgGgrrrrrrrgGgrrrrrrrrr"/>
        <phase duration="3"  state="rryyyrrrrrrryyyrrrrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrrrrrrrrrr"/>
    </tlLogic>

    <junction id="centre" type="traffic_light" x="0.00" y="0.00" incLanes="north-in_0 north-in_1 north-in_2 east-in_0 east-in_1 east-in_2 east-in_3 south-in_0 south-in_1 south-in_2 west-in_0 west-in_1 west-in_2 west-in_3 :centre_w1_0 :centre_w2_0 :centre_w3_0 :centre_w0_0" intLanes=":centre_20_0 :centre_1_0 :centre_21_0 :centre_3_0 :centre_22_0 :centre_23_0 :centre_6_0 :centre_24_0 :centre_8_0 :centre_25_0 :centre_26_0 :centre_11_0 :centre_27_0 :centre_13_0 :centre_28_0 :centre_29_0 :centre_16_0 :centre_30_0 :centre_18_0 :centre_31_0 :centre_c0_0 :centre_c1_0 :centre_c2_0 :centre_c3_0" shape="-7.70,16.90 7.70,16.90 8.37,13.57 9.20,12.40 10.37,11.57 11.87,11.07 13.70,10.90 13.70,-7.70 10.37,-8.72 9.20,-10.00 8.37,-11.79 7.87,-14.09 7.70,-16.90 -7.70,-16.90 -8.37,-13.57 -9.20,-12.40 -10.37,-11.57 -11.87,-11.07 -13.70,-10.90 -13.70,7.70 -10.37,8.72 -9.20,10.00 -8.37,11.79 -7.87,14.09" radius="6.00">
        <request index="0"  response="100100000000000001000000" foes="100100000000000001000000" cont="1"/>
        <request index="1"  response="010111111000000101000000" foes="010111111100000101000100" cont="0"/>
        <request index="2"  response="100100000000000101000010" foes="100100000100000101000010" cont="1"/>
        <request index="3"  response="010111110000001101000000" foes="010111110100001101000000" cont="0"/>
        <request index="4"  response="001111000011101101000000" foes="001111000011101101000000" cont="1"/>
        <request index="5"  response="001100000000000000000000" foes="001100000000100000000000" cont="1"/>
        <request index="6"  response="101000000000000000010101" foes="101010000010100010011111" cont="0"/>
        <request index="7"  response="001100000000000001000000" foes="001110000010100001000000" cont="1"/>
        <request index="8"  response="101000000100000000010100" foes="101010000110100000011110" cont="0"/>
        <request index="9"  response="011001110100000000010000" foes="011001110110100000011000" cont="1"/>
        <request index="10" response="011000010000000000000000" foes="011000010000000000000000" cont="1"/>
        <request index="11" response="010101010000001111100000" foes="010101010001001111110000" cont="0"/>
        <request index="12" response="011001010000100000000000" foes="011001010000100000010000" cont="1"/>
        <request index="13" response="010111010000001111000000" foes="010111010000001111010000" cont="0"/>
        <request index="14" response="110011010000001100001110" foes="110011010000001100001110" cont="1"/>
        <request index="15" response="110000000000000000000000" foes="110000000000000000000010" cont="1"/>
        <request index="16" response="101000000101010000000000" foes="101000100111111000001010" cont="0"/>
        <request index="17" response="110000010000000000000000" foes="110000010000001000001010" cont="1"/>
        <request index="18" response="101000000101000000010000" foes="101000000111101000011010" cont="0"/>
        <request index="19" response="100100000100000111010000" foes="100100000110000111011010" cont="1"/>
        <request index="20" response="000000000000000000000000" foes="000010000010100010111111" cont="0"/>
        <request index="21" response="000000000000000000000000" foes="000001010001011111110000" cont="0"/>
        <request index="22" response="000000000000000000000000" foes="000000101111111000001010" cont="0"/>
        <request index="23" response="000000000000000000000000" foes="000011111100000101000101" cont="0"/>
    </junction>
    <junction id="east" type="dead_end" x="350.00" y="0.00" incLanes="east-out_0 east-out_1 east-out_2" intLanes="" shape="350.00,0.00 350.00,-7.70 350.00,0.00"/>
    <junction id="east-bay" type="priority" x="70.00" y="0.00" incLanes="east-far_0 east-far_1 east-far_2" intLanes=":east-bay_0_0 :east-bay_0_1 :east-bay_0_2" shape="74.00,7.70 74.00,0.00 66.00,0.00 66.00,10.90 69.03,10.07 70.97,8.53 72.21,7.94">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="north" type="dead_end" x="0.00" y="350.00" incLanes="north-out_0 north-out_1 north-out_2" intLanes="" shape="0.00,350.00 7.70,350.00 0.00,350.00"/>
    <junction id="south" type="dead_end" x="0.00" y="-350.00" incLanes="south-out_0 south-out_1 south-out_2" intLanes="" shape="0.00,-350.00 -7.70,-350.00 0.00,-350.00"/>
    <junction id="west" type="dead_end" x="-350.00" y="0.00" incLanes="west-out_0 west-out_1 west-out_2" intLanes="" shape="-350.00,0.00 -350.00,7.70 -350.00,0.00"/>
    <junction id="west-bay" type="priority" x="-70.00" y="0.00" incLanes="west-far_0 west-far_1 west-far_2" intLanes=":west-bay_0_0 :west-bay_0_1 :west-bay_0_2" shape="-66.00,0.00 -66.00,-10.90 -69.03,-10.07 -70.97,-8.53 -72.21,-7.94 -74.00,-7.70 -74.00,0.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>

    <junction id=":centre_20_0" type="internal" x="-9.70" y="4.96" incLanes=":centre_0_0" intLanes=":centre_6_0 :centre_8_0 :centre_14_0 :centre_c0_0 :centre_c3_0"/>
    <junction id=":centre_21_0" type="internal" x="-3.14" y="8.55" incLanes=":centre_2_0 north-in_1" intLanes=":centre_1_0 :centre_6_0 :centre_8_0 :centre_14_0 :centre_c0_0 :centre_c3_0"/>
    <junction id=":centre_22_0" type="internal" x="-0.89" y="10.92" incLanes=":centre_4_0 south-in_1 south-in_2" intLanes=":centre_6_0 :centre_8_0 :centre_9_0 :centre_10_0 :centre_11_0 :centre_12_0 :centre_13_0 :centre_16_0 :centre_18_0 :centre_19_0 :centre_c0_0 :centre_c1_0"/>
    <junction id=":centre_23_0" type="internal" x="4.77" y="12.90" incLanes=":centre_5_0" intLanes=":centre_11_0 :centre_13_0 :centre_19_0 :centre_c0_0 :centre_c1_0"/>
    <junction id=":centre_24_0" type="internal" x="7.70" y="5.98" incLanes=":centre_7_0 east-in_1" intLanes=":centre_6_0 :centre_11_0 :centre_13_0 :centre_19_0 :centre_c0_0 :centre_c1_0"/>
    <junction id=":centre_25_0" type="internal" x="7.41" y="0.51" incLanes=":centre_9_0 west-in_1 west-in_2" intLanes=":centre_1_0 :centre_3_0 :centre_4_0 :centre_11_0 :centre_13_0 :centre_14_0 :centre_15_0 :centre_16_0 :centre_17_0 :centre_18_0 :centre_c1_0 :centre_c2_0"/>
    <junction id=":centre_26_0" type="internal" x="9.70" y="-4.96" incLanes=":centre_10_0" intLanes=":centre_4_0 :centre_16_0 :centre_18_0 :centre_c1_0 :centre_c2_0"/>
    <junction id=":centre_27_0" type="internal" x="3.14" y="-8.55" incLanes=":centre_12_0 south-in_1" intLanes=":centre_4_0 :centre_11_0 :centre_16_0 :centre_18_0 :centre_c1_0 :centre_c2_0"/>
    <junction id=":centre_28_0" type="internal" x="0.89" y="-10.92" incLanes=":centre_14_0 north-in_1 north-in_2" intLanes=":centre_0_0 :centre_1_0 :centre_2_0 :centre_3_0 :centre_6_0 :centre_8_0 :centre_9_0 :centre_16_0 :centre_18_0 :centre_19_0 :centre_c2_0 :centre_c3_0"/>
    <junction id=":centre_29_0" type="internal" x="-4.77" y="-12.90" incLanes=":centre_15_0" intLanes=":centre_1_0 :centre_3_0 :centre_9_0 :centre_c2_0 :centre_c3_0"/>
    <junction id=":centre_30_0" type="internal" x="-7.70" y="-5.98" incLanes=":centre_17_0 west-in_1" intLanes=":centre_1_0 :centre_3_0 :centre_9_0 :centre_16_0 :centre_c2_0 :centre_c3_0"/>
    <junction id=":centre_31_0" type="internal" x="-7.41" y="-0.51" incLanes=":centre_19_0 east-in_1 east-in_2" intLanes=":centre_1_0 :centre_3_0 :centre_4_0 :centre_5_0 :centre_6_0 :centre_7_0 :centre_8_0 :centre_11_0 :centre_13_0 :centre_14_0 :centre_c0_0 :centre_c3_0"/>

    <connection from="east-far" to="east-in" fromLane="1" toLane="1" via=":east-bay_0_0" dir="s" state="M"/>
    <connection from="east-far" to="east-in" fromLane="2" toLane="2" via=":east-bay_0_1" dir="s" state="M"/>
    <connection from="east-far" to="east-in" fromLane="2" toLane="3" via=":east-bay_0_2" dir="s" state="M"/>
    <connection from="east-in" to="north-out" fromLane="1" toLane="1" via=":centre_5_0" tl="centre" linkIndex="5" dir="r" state="o"/>
    <connection from="east-in" to="west-out" fromLane="1" toLane="1" via=":centre_6_0" tl="centre" linkIndex="6" dir="s" state="o"/>
    <connection from="east-in" to="north-out" fromLane="2" toLane="2" via=":centre_7_0" tl="centre" linkIndex="7" dir="r" state="o"/>
    <connection from="east-in" to="west-out" fromLane="2" toLane="2" via=":centre_8_0" tl="centre" linkIndex="8" dir="s" state="o"/>
    <connection from="east-in" to="south-out" fromLane="3" toLane="2" via=":centre_9_0" tl="centre" linkIndex="9" dir="l" state="o"/>
    <connection from="north-in" to="west-out" fromLane="1" toLane="1" via=":centre_0_0" tl="centre" linkIndex="0" dir="r" state="o"/>
    <connection from="north-in" to="south-out" fromLane="1" toLane="1" via=":centre_1_0" tl="centre" linkIndex="1" dir="s" state="o"/>
    <connection from="north-in" to="west-out" fromLane="2" toLane="2" via=":centre_2_0" tl="centre" linkIndex="2" dir="r" state="o"/>
    <connection from="north-in" to="south-out" fromLane="2" toLane="2" via=":centre_3_0" tl="centre" linkIndex="3" dir="s" state="o"/>
    <connection from="north-in" to="east-out" fromLane="2" toLane="2" via=":centre_4_0" tl="centre" linkIndex="4" dir="l" state="o"/>
    <connection from="south-in" to="east-out" fromLane="1" toLane="1" via=":centre_10_0" tl="centre" linkIndex="10" dir="r" state="o"/>
    <connection from="south-in" to="north-out" fromLane="1" toLane="1" via=":centre_11_0" tl="centre" linkIndex="11" dir="s" state="o"/>
    <connection from="south-in" to="east-out" fromLane="2" toLane="2" via=":centre_12_0" tl="centre" linkIndex="12" dir="r" state="o"/>
    <connection from="south-in" to="north-out" fromLane="2" toLane="2" via=":centre_13_0" tl="centre" linkIndex="13" dir="s" state="o"/>
    <connection from="south-in" to="west-out" fromLane="2" toLane="2" via=":centre_14_0" tl="centre" linkIndex="14" dir="l" state="o"/>
    <connection from="west-far" to="west-in" fromLane="1" toLane="1" via=":west-bay_0_0" dir="s" state="M"/>
    <connection from="west-far" to="west-in" fromLane="2" toLane="2" via=":west-bay_0_1" dir="s" state="M"/>
    <connection from="west-far" to="west-in" fromLane="2" toLane="3" via=":west-bay_0_2" dir="s" state="M"/>
    <connection from="west-in" to="south-out" fromLane="1" toLane="1" via=":centre_15_0" tl="centre" linkIndex="15" dir="r" state="o"/>
    <connection from="west-in" to="east-out" fromLane="1" toLane="1" via=":centre_16_0" tl="centre" linkIndex="16" dir="s" state="o"/>
    <connection from="west-in" to="south-out" fromLane="2" toLane="2" via=":centre_17_0" tl="centre" linkIndex="17" dir="r" state="o"/>
    <connection from="west-in" to="east-out" fromLane="2" toLane="2" via=":centre_18_0" tl="centre" linkIndex="18" dir="s" state="o"/>
    <connection from="west-in" to="north-out" fromLane="3" toLane="2" via=":centre_19_0" tl="centre" linkIndex="19" dir="l" state="o"/>

    <connection from=":centre_0" to="west-out" fromLane="0" toLane="1" via=":centre_20_0" dir="r" state="m"/>
    <connection from=":centre_20" to="west-out" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":centre_1" to="south-out" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":centre_2" to="west-out" fromLane="0" toLane="2" via=":centre_21_0" dir="r" state="m"/>
    <connection from=":centre_21" to="west-out" fromLane="0" toLane="2" dir="r" state="m"/>
    <connection from=":centre_3" to="south-out" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":centre_4" to="east-out" fromLane="0" toLane="2" via=":centre_22_0" dir="l" state="m"/>
    <connection from=":centre_22" to="east-out" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":centre_5" to="north-out" fromLane="0" toLane="1" via=":centre_23_0" dir="r" state="m"/>
    <connection from=":centre_23" to="north-out" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":centre_6" to="west-out" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":centre_7" to="north-out" fromLane="0" toLane="2" via=":centre_24_0" dir="r" state="m"/>
    <connection from=":centre_24" to="north-out" fromLane="0" toLane="2" dir="r" state="m"/>
    <connection from=":centre_8" to="west-out" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":centre_9" to="south-out" fromLane="0" toLane="2" via=":centre_25_0" dir="l" state="m"/>
    <connection from=":centre_25" to="south-out" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":centre_10" to="east-out" fromLane="0" toLane="1" via=":centre_26_0" dir="r" state="m"/>
    <connection from=":centre_26" to="east-out" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":centre_11" to="north-out" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":centre_12" to="east-out" fromLane="0" toLane="2" via=":centre_27_0" dir="r" state="m"/>
    <connection from=":centre_27" to="east-out" fromLane="0" toLane="2" dir="r" state="m"/>
    <connection from=":centre_13" to="north-out" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":centre_14" to="west-out" fromLane="0" toLane="2" via=":centre_28_0" dir="l" state="m"/>
    <connection from=":centre_28" to="west-out" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":centre_15" to="south-out" fromLane="0" toLane="1" via=":centre_29_0" dir="r" state="m"/>
    <connection from=":centre_29" to="south-out" fromLane="0" toLane="1" dir="r" state="m"/>
    <connection from=":centre_16" to="east-out" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":centre_17" to="south-out" fromLane="0" toLane="2" via=":centre_30_0" dir="r" state="m"/>
    <connection from=":centre_30" to="south-out" fromLane="0" toLane="2" dir="r" state="m"/>
    <connection from=":centre_18" to="east-out" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":centre_19" to="north-out" fromLane="0" toLane="2" via=":centre_31_0" dir="l" state="m"/>
    <connection from=":centre_31" to="north-out" fromLane="0" toLane="2" dir="l" state="m"/>
    <connection from=":east-bay_0" to="east-in" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":east-bay_0" to="east-in" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":east-bay_0" to="east-in" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":west-bay_0" to="west-in" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":west-bay_0" to="west-in" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":west-bay_0" to="west-in" fromLane="2" toLane="3" dir="s" state="M"/>

    <connection from=":centre_c0" to=":centre_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_c1" to=":centre_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_c2" to=":centre_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_c3" to=":centre_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_w0" to=":centre_c3" fromLane="0" toLane="0" tl="centre" linkIndex="23" dir="s" state="M"/>
    <connection from=":centre_w0" to="west-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="north-in" to=":centre_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_w1" to=":centre_c0" fromLane="0" toLane="0" tl="centre" linkIndex="20" dir="s" state="M"/>
    <connection from=":centre_w1" to="north-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="east-in" to=":centre_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_w2" to=":centre_c1" fromLane="0" toLane="0" tl="centre" linkIndex="21" dir="s" state="M"/>
    <connection from=":centre_w2" to="east-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="south-in" to=":centre_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":centre_w3" to=":centre_c2" fromLane="0" toLane="0" tl="centre" linkIndex="22" dir="s" state="M"/>
    <connection from=":centre_w3" to="south-out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="west-in" to=":centre_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":east_w0" to="east-far" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="east-out" to=":east_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":east-bay_w0" to="east-in" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="east-far" to=":east-bay_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":north_w0" to="north-in" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="north-out" to=":north_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":south_w0" to="south-in" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="south-out" to=":south_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west_w0" to="west-far" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="west-out" to=":west_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":west-bay_w0" to="west-in" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="west-far" to=":west-bay_w0" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
