<!-- Links: east through and left, south right and left, west right and through. -->
<tlLogics>
    <tlLogic id="centre" type="static" programID="fixed" offset="0">
        <phase duration="12" state="rGrrrr"/>
        <phase duration="4" state="ryrrrr"/>
        <phase duration="2" state="rrrrrr"/>
        <phase duration="32" state="GrrrGG"/>
        <phase duration="4" state="yrrryy"/>
        <phase duration="2" state="rrrrrr"/>
        <phase duration="16" state="rrGGrr"/>
        <phase duration="4" state="rryyrr"/>
        <phase duration="2" state="rrrrrr"/>
    </tlLogic>
</tlLogics>
