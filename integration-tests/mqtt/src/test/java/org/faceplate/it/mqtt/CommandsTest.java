package org.faceplate.it.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.faceplate.api.simulator.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest extends OnVirtualTime {
  private static final String ALARM =
      "{'id':'hot','text':'HOT','priority':'alarm','acknowledge':['enter']}";
  private static final String LIGHT_ON = "{'output':'backlight','on':true}";

  @Test
  void aScreenIsShownUpdatedAndRemoved() {
    assertThat(send("screen", "{'ref':'1','text':'HELLO','icons':['heat']}"))
        .containsExactly("{'result':'shown','id':'default','ref':'1'}");
    assertThat(text()).isEqualTo("HELLO");
    assertThat(gateway.glass().icons()).containsEntry("HEAT", true);

    send("screen", "{'number':21.55,'decimals':1}");
    assertThat(text()).isEqualTo("21.6");

    assertThat(send("screen", "{'remove':true}"))
        .containsExactly("{'result':'removed','id':'default'}");
    assertThat(text()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'number':null}                      | --------
          {'number':'unavailable','unit':'°C'} | --------
          {'text':null}                        | --------
          unavailable                          | --------
          'unknown'                            | --------
          {'text':4200}                        | 4200
          {'number':'19.5'}                    | 19.5
          18.5                                 | 18.5
          {'text':'A','number':null}           | A
          """)
  void whatHomeAutomationSendsReplacesTheLastReading(String payload, String shown) {
    send("screen", "{'number':21.5}");
    assertThat(send("screen", payload)).containsExactly("{'result':'shown','id':'default'}");
    assertThat(text()).isEqualTo(shown);
  }

  @Test
  void anOutputIsSwitchedByAWordOnItsOwnTopic() {
    assertThat(send("output/BACKLIGHT", "ON").get(0)).contains("remote.outputs = true");
    gateway.remoteOutputs = true;
    assertThat(send("output/BACKLIGHT", "ON")).containsExactly("{'result':'switched'}");
    assertThat(gateway.glass().outputs()).containsEntry("BACKLIGHT", true);
    assertThat(send("output/backlight", "DIM").get(0)).contains("refused", "ON or OFF");
    assertThat(send("output/screen", "ON").get(0)).contains("refused", "has no output");
    send("output", "{'output':'backlight','on':'OFF'}");
    assertThat(gateway.glass().outputs()).containsEntry("BACKLIGHT", false);
  }

  @Test
  void aScreenEndsWhenTheClockIsSteppedPastItsExpires() {
    send("screen", "{'text':'OLD','expires':'" + time.wall().plus(Duration.ofDays(3)) + "'}");
    time.stepWall(Duration.ofDays(4));
    assertThat(resultsOf(() -> pass(1000))).singleElement().asString().contains("'expired'");
    assertThat(text()).isEmpty();
  }

  @Test
  void anAlarmStaysInFrontUntilItsKey() {
    send("screen", ALARM);
    assertThat(send("screen", "{'text':'CALM'}")).singleElement().asString().contains("waiting");
    assertThat(resultsOf(() -> press("UP"))).isEmpty();
    assertThat(text()).isEqualTo("HOT");
    assertThat(broker.retained.get(FRONT + "status")).contains("[\"default\",\"hot\"]");

    assertThat(resultsOf(() -> press("ENTER")))
        .containsExactly("{'result':'acknowledged','id':'hot','key':'ENTER'}");
    assertThat(text()).isEqualTo("CALM");

    send("screen", ALARM);
    assertThat(text()).isEqualTo("HOT");
    send("screen", "{'id':'hot','remove':true}");
    assertThat(text()).isEqualTo("CALM");
  }

  @Test
  void aGuardedAlarmTakesNoKeyUntilItCanHaveBeenRead() {
    send("screen", "{'text':'HOT','priority':'alarm','guard':2}");
    assertThat(resultsOf(() -> press("ENTER"))).isEmpty();
    pass(2000);
    assertThat(resultsOf(() -> press("ENTER"))).singleElement().asString().contains("acknowledged");
  }

  @Test
  void timeToLiveRunsAlsoWhileAScreenIsHiddenAndStartsAfreshWithEachCommand() {
    send("screen", "{'text':'OLD','ttl':2}");
    pass(1500);
    send("screen", "{'text':'NEW','ttl':2}");
    pass(1500);
    assertThat(text()).isEqualTo("NEW");
    send("screen", ALARM);

    assertThat(resultsOf(() -> pass(500))).singleElement().asString().contains("'expired'");
    press("ENTER");
    assertThat(text()).isEmpty();
  }

  @Test
  void anExpiredOrRetainedCommandIsNeverShown() {
    String late = "{'text':'OLD','expires':'" + time.wall().minusSeconds(1) + "'}";

    assertThat(send("screen", late)).singleElement().asString().contains("'expired'");
    assertThat(resultsOf(() -> broker.deliver(FRONT + "screen", "{\"text\":\"OLD\"}", true)))
        .singleElement()
        .asString()
        .contains("'refused'", "without retain");
    assertThat(text()).isEmpty();
  }

  @Test
  void aScreenEndsAtItsExpires() {
    send("screen", "{'text':'SOON','ttl':60,'expires':'" + time.wall().plusSeconds(1) + "'}");
    assertThat(text()).isEqualTo("SOON");
    pass(1000);
    assertThat(text()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'text':'A','icons':['PUMP']}                        | use ALARM or HEAT
          {'text':'A','field':'clock'}                         | has no field
          {'text':'A','bars':{'fuel':1}}                       | use level
          {'text':'A','priority':'alarm','acknowledge':['OK']} | has no key
          """)
  void namesThatThePanelLacksAreRefused(String command, String reason) {
    assertThat(send("screen", command)).singleElement().asString().contains("'refused'", reason);
    assertThat(text()).isEmpty();
  }

  @Test
  void aCommandForNoDeviceIsAnswered() {
    broker.deliver("faceplate/g/rear/screen", "{\"text\":\"A\"}", false);
    pass(50);

    assertThat(broker.payloads("faceplate/g/rear/result").get(0)).contains("refused", "use front");
  }

  @Test
  void screensAreLimited() {
    for (int i = 0; i < 32; i++) {
      assertThat(send("screen", "{'text':'A','id':'s" + i + "'}").get(0)).contains("'shown'");
    }
    assertThat(send("screen", "{'text':'A'}").get(0)).contains("has 32 screens");
    assertThat(send("screen", "{'text':'B','id':'s0','priority':'notice'}").get(0))
        .contains("'shown'");
  }

  @Test
  void everyCommandOfABurstIsAnsweredOnce() {
    Runnable burst =
        () -> {
          for (int i = 1; i <= 200; i++) {
            String priority = i % 7 == 0 ? "alarm" : "normal";
            broker.deliver(
                FRONT + "screen",
                "{\"ref\":\"%d\",\"number\":%d,\"priority\":\"%s\"}".formatted(i, i, priority),
                false);
          }
        };

    assertThat(resultsOf(burst)).hasSize(200).doesNotHaveDuplicates();
    assertThat(text()).isEqualTo("200");
  }

  @Test
  void aScreenThatComesDuringASwapIsShownAfterIt() {
    gateway.driverRuns = false;
    gateway.stack.screens.remove(gateway.device.display());
    assertThat(send("screen", "{'text':'LATER'}").get(0)).contains("'waiting'");

    gateway.stack.screens.put(gateway.device.display());
    pass(50);
    assertThat(text()).isEqualTo("LATER");
  }

  @Test
  void outputsAreSwitchedOnlyWhereTheDeviceAllowsIt() {
    assertThat(send("output", LIGHT_ON).get(0)).contains("'refused'", "remote.outputs = true");
    assertThat(gateway.glass().outputs()).containsEntry("BACKLIGHT", false);

    gateway.remoteOutputs = true;
    assertThat(send("output", LIGHT_ON)).containsExactly("{'result':'switched'}");
    assertThat(gateway.glass().outputs()).containsEntry("BACKLIGHT", true);
  }

  @Test
  void anOutputIsNotKeptForADeviceThatIsDown() {
    gateway.remoteOutputs = true;
    gateway.stack.bench.inject("main", Fault.LINES_THROW);
    pass(3000);
    assertThat(send("output", LIGHT_ON).get(0)).contains("'refused'", "OFFLINE");

    gateway.stack.bench.inject("main", Fault.NONE);
    pass(10_000);
    assertThat(gateway.glass().outputs()).containsEntry("BACKLIGHT", false);
  }
}
