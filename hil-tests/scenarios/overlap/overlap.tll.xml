<!-- Links: east through and left, south right and left, west right and through. -->
<tlLogics>
    <tlLogic id="centre" type="static" programID="fixed" offset="0">
        <phase duration="12" state="GGGrrr"/>
        <phase duration="4" state="Gyyrrr"/>
        <phase duration="2" state="Grrrrr"/>
        <phase duration="30" state="GrrrGG"/>
        <phase duration="4" state="yrrryy"/>
        <phase duration="2" state="rrrrrr"/>
        <phase duration="14" state="rrGGrr"/>
        <phase duration="4" state="rrGyrr"/>
        <phase duration="2" state="rrGrrr"/>
    </tlLogic>
</tlLogics>
