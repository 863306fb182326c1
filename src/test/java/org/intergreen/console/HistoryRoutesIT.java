package org.intergreen.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.intergreen.console.ApiClient.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HistoryRoutesIT {
    private static final Map<String, String> REFUSED = Map.of(
            "history/series?points=1", "points is '1'",
            "history/series?from=yesterday", "from is 'yesterday'",
            "history/series?from=2026-01-02T00:00Z&to=2026-01-01T00:00Z", "must be the earlier",
            "history/series?to=-999999999-01-01T00:00Z", "years from 1970",
            "history/alarms?limit=1e9", "limit is '1e9'",
            "history/alarms?source=both", "real or hil",
            "history/events.csv?zone=Mars", "zone is 'Mars'",
            "history/detectors.csv?device=a%0Ab", "one line");

    @Test
    void servesChartsAndExportsAndNamesWhatIsWrongWithARequest(@TempDir Path folder) throws Exception {
        try (PackagedConsole console = new PackagedConsole(folder)) {
            ApiClient client = new ApiClient(console.page).enter("ann", "correct horse battery");

            // The stub's one reading is dated 1970.
            Reply events = client.get("history/events.csv?from=1970-01-01T01:00+01:00&device=101&zone=Asia/Tokyo");
            assertThat(events.body())
                    .startsWith("TimeStamp,DeviceId,EventId,Parameter\n1970-01-01 09:00:00.0,101,184,0\n");
            assertThat(events.response().headers().firstValue("Content-Disposition"))
                    .hasValue("attachment; filename=\"events-hil-1970-01-01.csv\"");
            assertThat(client.get("history/detectors.csv").body().lines())
                    .startsWith("DeviceId,Phase,Parameter,Function", "1,1,2,Presence");
            assertThat(client.get("history/series?from=1970-01-01T00:00Z&points=50")
                            .ok()
                            .at("/groups/0/greenShare")
                            .size())
                    .isBetween(25, 50);
            assertThat(client.get("history/alarms?source=real").ok().get("alarms"))
                    .isEmpty();
            assertThat(client.get("explanation").ok().get("note").asText()).contains("no plan yet");

            for (Map.Entry<String, String> refused : REFUSED.entrySet()) {
                assertThat(client.get(refused.getKey()).error(400)).contains(refused.getValue());
            }
            assertThat(client.send("POST", "previews", "{'planner':'search'}").error(409))
                    .contains("needs 30 s");
            assertThat(client.send("POST", "previews", "{'planner':'search','weights':{'queue':-1}}")
                            .error(400))
                    .contains("queue weight");
            assertThat(client.send("DELETE", "previews/x", null).error(404)).contains("no preview 'x'");
        }
    }
}
