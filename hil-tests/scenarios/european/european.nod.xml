<nodes>
    <node id="centre" x="0" y="0" type="traffic_light" radius="6"/>
    <node id="north" x="0" y="350"/>
    <node id="east" x="350" y="0"/>
    <node id="south" x="0" y="-350"/>
    <node id="west" x="-350" y="0"/>
    <node id="east-bay" x="70" y="0"/>
    <node id="west-bay" x="-70" y="0"/>
</nodes>
