<nodes>
    <node id="west-end" x="-900" y="0"/>
    <node id="east-end" x="900" y="0"/>
    <node id="west" x="-400" y="0" type="traffic_light"/>
    <node id="west-north" x="-400" y="500"/>
    <node id="west-south" x="-400" y="-500"/>
    <node id="middle" x="0" y="0" type="traffic_light"/>
    <node id="middle-north" x="0" y="500"/>
    <node id="middle-south" x="0" y="-500"/>
    <node id="east" x="400" y="0" type="traffic_light"/>
    <node id="east-north" x="400" y="500"/>
    <node id="east-south" x="400" y="-500"/>
</nodes>
