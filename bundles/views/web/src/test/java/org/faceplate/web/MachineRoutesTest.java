package org.faceplate.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.web.view.Machine.NOW;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.Reading;
import org.faceplate.web.view.Fixture;
import org.faceplate.web.view.Machine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineRoutesTest {
  private static final String API = "/faceplate/api/";
  private static final List<String> PATHS =
      List.of("tags", "tags/temp", "alarms", "journal", "journal.csv");

  private final Fixture gateway = new Fixture();
  private final Machine machine = new Machine(gateway.services);
  private final Routes routes = new Routes(new Gate("", Set.of()), gateway.services, gateway.time);

  @BeforeEach
  void addTags() {
    machine.add("temp", Reading.good(new BigDecimal("21.50"), NOW));
    machine.add(
        "old", new Reading(Quality.STALE, Optional.of(new BigDecimal("777")), "too old", NOW));
    machine.add("größe", Reading.bad("no answer", NOW));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tags                 | 200 | "quality":"GOOD","value":21.50,"text":"21.50","unit":"°C"
          tags                 | 200 | "found":3,"totals":{"GOOD":1,"STALE":1,"BAD":1}
          tags?quality=stale,BAD | 200 | "found":2
          tags?find=GR%C3%96   | 200 | "found":1
          tags?find=plc        | 200 | "found":3
          tags?find=.*         | 200 | "found":0
          tags/gr%C3%B6%C3%9Fe | 200 | "details":{"raw":"00D7"}
          alarms               | 200 | "text":"<b>\\"HOT\\"","priority":"HIGH","state":"UNACKNOWLEDGED"
          alarms?limit=0       | 200 | {"alarms":[],"totals":{"NORMAL":0,"UNACKNOWLEDGED":1
          journal              | 200 | {"sequence":7,"time":"2026-01-02T03:04:05Z","subject":"hot","event":"RAISED"
          journal.csv          | 200 | 7,°C
          devices              | 200 | "machine":true
          tags/tmp             | 404 | there is no tag
          tags?limit=-1        | 400 | use a whole number
          tags?quality=fine    | 400 | use GOOD, STALE, BAD
          tags?find=%zz        | 400 | broken escape
          tags?value=1         | 400 | use find, quality, offset or limit
          """)
  void answers(String path, int status, String text) {
    Call call = get(path);

    assertThat(call.body()).contains(text);
    assertThat(call.status).isEqualTo(status);
  }

  @Test
  void aValueThatIsNotGoodIsNotSent() {
    assertThat(get("tags/old").body())
        .contains("\"value\":null,\"text\":null")
        .doesNotContain("777");
  }

  @Test
  void anAnswerStaysSmallAmongThousandsOfTags() {
    IntStream.range(10_000, 30_000)
        .forEach(i -> machine.add("r" + i, Reading.good(BigDecimal.ONE, NOW)));

    JsonObject page = get("tags?find=r2&offset=9998&limit=50").json();

    assertThat(page.get("found").getAsInt()).isEqualTo(10_000);
    assertThat(page.getAsJsonArray("tags"))
        .extracting(tag -> tag.getAsJsonObject().get("name").getAsString())
        .containsExactly("r29998", "r29999");
  }

  @Test
  void noRouteWritesATagOrChangesAnAlarm() {
    List<String> tempting =
        List.of(
            "tags/temp?value=60",
            "tags/temp/60",
            "tags/temp/write",
            "alarms/hot",
            "alarms/hot/ack");
    for (String path : Stream.concat(PATHS.stream(), tempting.stream()).toList()) {
      get(path);
      for (String method : List.of("PUT", "POST", "PATCH", "DELETE")) {
        assertThat(new Call(method, API + path).to(routes).status)
            .as(method + " " + path)
            .isIn(404, 405);
      }
    }

    assertThat(machine.called).containsOnly("all", "csv", "details", "info", "latest", "read");
  }

  @Test
  void aMissingAlarmServiceIsNotAnEmptyList() {
    machine.stopAlarms();

    assertThat(List.of("alarms", "journal", "journal.csv"))
        .allMatch(path -> get(path).status == 503);
  }

  @Test
  void eachNeedsTheToken() {
    Routes guarded =
        new Routes(new Gate("0123456789abcdef", Set.of()), gateway.services, gateway.time);

    assertThat(PATHS).allMatch(path -> new Call("GET", API + path).to(guarded).status == 401);
  }

  @Test
  void theJournalIsADownload() {
    assertThat(get("journal.csv").responseHeaders)
        .containsEntry("Content-Type", "text/csv; charset=utf-8")
        .containsEntry("Content-Disposition", "attachment; filename=journal.csv");
  }

  private Call get(String path) {
    return new Call("GET", API + path).to(routes);
  }
}
