<!-- Links: right, through, through and left from the north, east, south and west; then the crossings in that order.
     The crossings have g because SUMO 1.15 crashes on a NEMA programme that gives one G. -->
<tlLogics>
    <tlLogic id="centre" type="NEMA" programID="dual-ring" offset="0">
        <phase name="1" state="rrrrrrrGrrrrrrrrrrrr" duration="20" minDur="5" maxDur="20" vehext="2" yellow="3.5" red="2.1"/>
        <phase name="2" state="rrrrrrrrrrrrgGGrrrgr" duration="45" minDur="10" maxDur="45" vehext="3" yellow="4.3" red="1.4"/>
        <phase name="3" state="rrrrrrrrrrrGrrrrrrrr" duration="15" minDur="5" maxDur="15" vehext="2" yellow="3.2" red="2.3"/>
        <phase name="4" state="gGGrrrrrrrrrrrrrrrrg" duration="30" minDur="7" maxDur="30" vehext="2.5" yellow="3.5" red="1.9"/>
        <phase name="5" state="rrrrrrrrrrrrrrrGrrrr" duration="20" minDur="5" maxDur="20" vehext="2" yellow="3.5" red="2.1"/>
        <phase name="6" state="rrrrgGGrrrrrrrrrgrrr" duration="45" minDur="10" maxDur="45" vehext="3" yellow="4.3" red="1.4"/>
        <phase name="7" state="rrrGrrrrrrrrrrrrrrrr" duration="15" minDur="5" maxDur="15" vehext="2" yellow="3.2" red="2.3"/>
        <phase name="8" state="rrrrrrrrgGGrrrrrrgrr" duration="30" minDur="7" maxDur="30" vehext="2.5" yellow="3.5" red="1.9"/>
        <param key="ring1" value="1,2,3,4"/>
        <param key="ring2" value="5,6,7,8"/>
        <param key="barrier2Phases" value="2,6"/>
        <param key="barrierPhases" value="4,8"/>
        <param key="minRecall" value="2,6"/>
        <param key="controllerType" value="TS2"/>
        <param key="coordinate-mode" value="false"/>
        <param key="detector-length" value="20"/>
        <param key="detector-length-leftTurnLane" value="15"/>
    </tlLogic>
</tlLogics>
