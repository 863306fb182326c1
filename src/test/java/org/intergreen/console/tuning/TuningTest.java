package org.intergreen.console.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.intergreen.console.StoreTestBase;
import org.intergreen.console.StubJunction;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.BadInputException;
import org.intergreen.store.StoreException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuningTest extends StoreTestBase {
    private StubJunction junction;
    private Tuning tuning;

    @BeforeEach
    void start() {
        restart(3);
    }

    static Settings search(Map<String, Double> weights) {
        return new Settings("search", null, null, weights);
    }

    @Test
    void aChangeAppliesSurvivesARestartAndRollsBack() {
        tuning.change(ANN, 1, search(Map.of("group:2", 4.0, "stops", 3.0)), "school run");
        PlannerSettings changed = junction.settings;
        assertThat(changed.weights().byName()).containsEntry("group:2", 4.0).containsEntry("stops", 3.0);
        restart(3);
        assertThat(junction.settings).isEqualTo(changed);
        assertThat(tuning.rollBack(BOB, 2, 1).revision()).isEqualTo(3);
        assertThat(junction.settings.weights().byName())
                .containsEntry("group:2", 1.0)
                .containsEntry("stops", 0.0);
        assertThat(audit())
                .containsExactly(
                        "bob: revision 3 (rollback: back to revision 1): group:2 4 to 1, stops 3 to 0",
                        "ann: revision 2 (manual: school run): group:2 1 to 4, stops 0 to 3");
    }

    @Test
    void theSecondOfTwoOperatorsIsToldAndOverwritesNothing() {
        tuning.change(ANN, 1, search(Map.of("queue", 2.0)), "");
        assertThatThrownBy(() -> tuning.change(BOB, 1, search(Map.of("queue", 3.0)), ""))
                .hasMessageContaining("revision 2 is running, by ann");
        assertThatThrownBy(() -> tuning.rollBack(BOB, 1, 1)).hasMessageContaining("by ann");
        assertThat(junction.settings.weights().queue()).isEqualTo(2);
    }

    @Test
    void whatCannotBeStoredWithItsAuditEntryIsNotApplied() {
        breakTrail();
        assertThatThrownBy(() -> tuning.change(ANN, 1, search(Map.of("queue", 2.0)), ""))
                .isInstanceOf(StoreException.class);
        assertThat(junction.settings.weights().queue()).isEqualTo(1);
        assertThat(tuning.revisions(ALL)).containsExactly(tuning.current());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            search | 100 | 100 | queue=-1                           | the queue weight is -1.0: give 0 to 100
            search | 100 | 100 | wait=NaN                           | the wait weight is NaN
            search | 100 | 100 | group:1=Infinity                   | the group:1 weight is Infinity
            search | 100 | 100 | class:bus=101                      | the class:bus weight is 101.0
            search | 100 | 100 | class:tram=2                       | there is no class 'tram'
            search | 100 | 100 | group:9=2                          | there is no group '9': choose from 1, 2, 3
            search | 100 | 100 | speed=2                            | there is no weight 'speed'
            search | 100 | 100 | queue=0 wait=0 flow=0              | queue, wait, stops and flow are all 0
            search | 100 | 100 | group:1=0 group:2=0 group:3=0      | every group's multiplier is 0
            mld    | 30  | 20  | class:car=0 class:bus=0 class:lorry=0 class:bicycle=0 class:pedestrian=0 | every class's multiplier is 0
            mld    | 100 | 20  | queue=1                            | longer than the mld planner can serve in real time
            mld    | 40  | 40  | queue=1                            | the control horizon is 40 s
            search | 300 | 100 | queue=1                            | longer than the search planner can serve
            search | 5   | 5   | queue=1                            | too short
            search | 50  | 60  | queue=1                            | give 1 to the prediction horizon
            magic  | 100 | 100 | queue=1                            | there is no planner 'magic'
            """)
    void badSettingsAreRefusedWithTheReason(
            String planner, int predictionS, int controlS, String weights, String reason) {
        Map<String, Double> named = Arrays.stream(weights.split(" "))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
        assertThatThrownBy(() -> tuning.change(ANN, 1, new Settings(planner, predictionS, controlS, named), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
        assertThat(tuning.current().revision()).isEqualTo(1);
    }

    @Test
    void theGuideCoversEveryWeightAndItsRangesAndDefaultsAreAllowed() {
        Guide guide = Guide.of(junction.site());
        assertThat(guide.weights())
                .extracting(Guide.WeightGuide::name)
                .containsExactlyInAnyOrderElementsOf(
                        tuning.current().settings().weights().keySet());
        for (Guide.WeightGuide weight : guide.weights()) {
            assertThat(search(Map.of(weight.name(), weight.max()))
                            .checked(junction.site())
                            .weights()
                            .byName())
                    .containsEntry(weight.name(), weight.max());
            assertThatThrownBy(() ->
                            search(Map.of(weight.name(), weight.max() + 0.1)).checked(junction.site()))
                    .hasMessageContaining(weight.name());
        }
        guide.planners().forEach(planner -> tuning.change(ANN, tuning.current().revision(), planner.defaults(), ""));
        assertThat(tuning.summary().planner()).isEqualTo("fixed");
    }

    @Test
    void theMultiplierOfALostGroupOutlivesChangesAndCountsAgainWhenItReturns() {
        tuning.change(ANN, 1, search(Map.of("group:3", 5.0, "group:1", 2.0)), "");
        restart(2);
        assertThat(junction.settings.weights().groups()).isEqualTo(Map.of("1", 2.0, "2", 1.0));
        assertThat(tuning.summary().warnings()).singleElement().asString().contains("group:3");
        tuning.change(ANN, 2, search(Map.of("queue", 2.0)), "");
        assertThat(tuning.rollBack(ANN, 3, 1).dormant()).isEqualTo(Map.of("group:3", 5.0));
        restart(3);
        assertThat(junction.settings.weights().groups()).containsEntry("3", 5.0);
    }

    @Test
    void aDormantMultiplierGoesWhenItIsSetToOne() {
        tuning.change(ANN, 1, search(Map.of("group:3", 5.0)), "");
        restart(2);
        assertThat(tuning.change(ANN, 2, search(Map.of("group:3", 1.0)), "").dormant())
                .isEmpty();
        assertThat(tuning.summary().warnings()).isEmpty();
    }

    @Test
    void settingsThatNoLongerMakeSenseGiveWayToTheDefaultsAndAreKept() {
        tuning.change(ANN, 1, search(Map.of("group:1", 0.0, "group:2", 0.0)), "");
        restart(2);
        assertThat(junction.settings).isEqualTo(PlannerSettings.defaults());
        assertThat(tuning.summary().warnings())
                .singleElement()
                .asString()
                .contains("instead of revision 2", "multiplier is 0");
        assertThat(tuning.current().settings().weights()).containsEntry("group:1", 0.0);
    }

    @Test
    void revisionsAreBoundedAndTheSchedulesDoNotPushOutPeoples() {
        Revisions revisions = new Revisions(database);
        Stored stored = revisions.get(1).stored();
        database.change(sql -> {
            for (int n = 0; n < Revisions.KEPT + 5; n++) {
                revisions.add(clocks.now(), "", Revisions.Source.SCHEDULE, "", stored);
            }
        });
        assertThat(revisions.list(ALL))
                .hasSize(Revisions.KEPT + 1)
                .last()
                .extracting(Revisions.Revision::number)
                .isEqualTo(1L);
    }

    private void restart(int groups) {
        reopenStore();
        junction = new StubJunction(groups);
        tuning = new Tuning(junction, database, trail, clocks);
    }
}
