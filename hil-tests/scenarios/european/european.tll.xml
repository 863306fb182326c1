<!-- Links: bicycles right and through, then vehicles right, through and left, from the north, east, south and west;
     then the crossings in that order. People and cyclists need longer to clear, so their greens end first. -->
<tlLogics>
    <tlLogic id="centre" type="static" programID="fixed" offset="0">
        <phase duration="1" state="rrrrruuuuurrrrruuuuurrrr"/>
        <phase duration="32" state="rrrrrgGgGgrrrrrgGgGgGrGr"/>
        <phase duration="1" state="rrrrrgGgGgrrrrrgGgGgrrrr"/>
        <phase duration="2" state="rrrrryygGgrrrrryygGgrrrr"/>
        <phase duration="3" state="rrrrrrryyyrrrrrrryyyrrrr"/>
        <phase duration="2" state="rrrrrrrrrrrrrrrrrrrrrrrr"/>
        <phase duration="1" state="uuuuurrrrruuuuurrrrrrrrr"/>
        <phase duration="14" state="gGgGgrrrrrgGgGgrrrrrrGrG"/>
        <phase duration="3" state="gGgGgrrrrrgGgGgrrrrrrrrr"/>
        <phase duration="2" state="yygGgrrrrryygGgrrrrrrrrr"/>
        <phase duration="1" state="rrgGgrrrrrrrgGgrrrrrrrrr"/>
        <phase duration="3" state="rryyyrrrrrrryyyrrrrrrrrr"/>
        <phase duration="2" state="rrrrrrrrrrrrrrrrrrrrrrrr"/>
    </tlLogic>
</tlLogics>
