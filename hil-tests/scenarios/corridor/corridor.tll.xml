<!-- Links: north, east, south, west. -->
<tlLogics>
    <tlLogic id="west" type="static" programID="fixed" offset="0">
        <phase duration="40" state="rGrG"/>
        <phase duration="4" state="ryry"/>
        <phase duration="2" state="rrrr"/>
        <phase duration="20" state="GrGr"/>
        <phase duration="4" state="yryr"/>
        <phase duration="2" state="rrrr"/>
    </tlLogic>
    <tlLogic id="middle" type="static" programID="fixed" offset="0">
        <phase duration="40" state="rGrG"/>
        <phase duration="4" state="ryry"/>
        <phase duration="2" state="rrrr"/>
        <phase duration="20" state="GrGr"/>
        <phase duration="4" state="yryr"/>
        <phase duration="2" state="rrrr"/>
    </tlLogic>
    <tlLogic id="east" type="static" programID="fixed" offset="0">
        <phase duration="40" state="rGrG"/>
        <phase duration="4" state="ryry"/>
        <phase duration="2" state="rrrr"/>
        <phase duration="20" state="GrGr"/>
        <phase duration="4" state="yryr"/>
        <phase duration="2" state="rrrr"/>
    </tlLogic>
</tlLogics>
