package org.faceplate.it.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faceplate.api.runtime.State;
import org.junit.jupiter.api.Test;

class TopicValuesTest extends WithTags {
  private static final String WEATHER =
      """
      temp: {from: site, topic: site/weather, pointer: /values/temp}
      wind: {from: site, topic: site/weather, pointer: /values/wind, stale: 5s}
      """;

  @Test
  void aNullOrMissingMemberSpoilsOnlyItsOwnTag() throws Exception {
    run(WEATHER);
    assertThat(tag("temp")).isEqualTo("BAD no value has come yet");

    broker.say("site/weather", "{'values':{'temp':21.5,'wind':3}}");
    assertThat(List.of(tag("temp"), tag("wind"))).containsExactly("GOOD 21.5", "GOOD 3");
    broker.say("site/weather", "{'values':{'temp':null,'wind':4}}");
    assertThat(tag("temp")).startsWith("BAD").contains("\"/values/temp\" is null");
    assertThat(tag("wind")).isEqualTo("GOOD 4");
    broker.say("site/weather", "{'values':{'temp':22}}");
    assertThat(tag("temp")).isEqualTo("GOOD 22");
    assertThat(tag("wind")).startsWith("BAD").contains("has no \"/values/wind\"");
  }

  @Test
  void eachTagGoesStaleInItsOwnTimeUnlessItsValueIsSaidAgain() throws Exception {
    run(WEATHER);
    broker.say("site/weather", "{'values':{'temp':1,'wind':2}}");
    pass(4000);
    broker.say("site/weather", "{'values':{'temp':1,'wind':2}}");
    pass(4000);
    assertThat(tag("wind")).isEqualTo("GOOD 2");

    pass(1500);
    assertThat(List.of(tag("temp"), tag("wind"))).containsExactly("GOOD 1", "STALE 2");
  }

  @Test
  void aRetainedValueStartsStaleUnlessTheTagSaysOtherwise() throws Exception {
    broker.retained.put("level", "40");
    run("wary: {from: site, topic: level}\nsure: {from: site, topic: level, retained: good}");
    assertThat(List.of(tag("wary"), tag("sure"))).containsExactly("STALE 40", "GOOD 40");

    broker.say("level", "40");
    assertThat(tag("wary")).isEqualTo("GOOD 40");
  }

  @Test
  void addingATagLeavesTheOthersTheirValues() throws Exception {
    String both = "a: {from: site, topic: kept}\nb: {from: site, topic: seldom}\n";
    run(both);
    broker.retained.put("kept", "1");
    broker.say("kept", "1");
    broker.say("seldom", "2");

    run(both + "c: {from: site, topic: other}");
    assertThat(List.of(tag("a"), tag("b"))).containsExactly("GOOD 1", "GOOD 2");
  }

  @Test
  void twoSourcesShareATopicAndNeitherDisturbsTheOther() throws Exception {
    String first = "a: {from: site, topic: level}\n";
    broker.retained.put("level", "40");
    run(first);
    broker.say("level", "41");

    run(first + "b: {from: twin, topic: level}\nc: {from: twin, topic: other}");
    assertThat(List.of(tag("a"), tag("b"))).containsExactly("GOOD 41", "STALE 40");

    run(first);
    assertThat(broker.subscriptions()).containsExactly("level");
    broker.say("level", "42");
    assertThat(tag("a")).isEqualTo("GOOD 42");
  }

  @Test
  void anOutageMakesEveryTagBadAndTheTopicsAreSubscribedAgain() throws Exception {
    run(WEATHER);
    broker.say("site/weather", "{'values':{'temp':1,'wind':2}}");

    broker.setReachable(false);
    assertThat(tag("temp")).startsWith("BAD").contains("it is off");
    assertThat(report("source:site").state()).isEqualTo(State.OFFLINE);

    broker.setReachable(true);
    pass(2000);
    assertThat(tag("temp")).startsWith("BAD");
    broker.say("site/weather", "{'values':{'temp':3,'wind':2}}");
    assertThat(tag("temp")).isEqualTo("GOOD 3");
    assertThat(report("source:site").counters())
        .containsEntry("connects", 2L)
        .containsEntry("messages", 2L);
  }

  @Test
  void withoutABridgeTheSourceSaysWhichFileIsMissing() throws Exception {
    run(WEATHER);
    gateway.driver.sources().bridgeGone();

    assertThat(tag("temp")).contains("WAITING", "add faceplate.mqtt.cfg");
  }

  @Test
  void aRefusedSubscriptionSpoilsOnlyItsOwnTags() throws Exception {
    broker.forbidden.add("secret");
    run("a: {from: site, topic: secret}\nb: {from: site, topic: open}");
    broker.say("open", "1");

    assertThat(List.of(tag("a"), tag("b")))
        .containsExactly("BAD topic secret: not allowed", "GOOD 1");
  }

  @Test
  void theGatewaysOwnCommandTopicsAreNeitherReadNorWritten() throws Exception {
    run(
        "a: {from: site, topic: faceplate/g/front/screen, write: true, write.topic:"
            + " faceplate/g/front/output/X}");

    assertThat(tag("a")).contains("takes commands on it");
    assertThat(broker.subscriptions()).isEmpty();
    assertThat(outcome(write("a", 1))).startsWith("REFUSED");
  }
}
