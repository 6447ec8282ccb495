package org.faceplate.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.source.Registers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifeCycleTest extends OnPaper {
  private static final String FILE =
      """
      format: 1
      sources:
        plc: {type: paper}
        meter: {type: paper, host: there}
      tags:
        t: {from: plc, at: r1, type: int16}
        flag: {from: plc, at: b1}
        power: {from: meter, at: v1}
      """;

  private static final class Pages implements SectionReader<String> {
    final List<String> runs = new ArrayList<>();

    @Override
    public Set<String> sections() {
      return Set.of("pages");
    }

    @Override
    public String read(PanelFile file) {
      return file.root()
          .find("pages")
          .flatMap(
              node ->
                  node.text()
                      .flatMap(name -> file.tag(node, name))
                      .filter(tag -> isFlag(node, tag)))
          .map(tag -> "shows " + tag.name())
          .orElse("nothing");
    }

    private static boolean isFlag(Node node, TagInfo tag) {
      if (tag.kind() != TagInfo.Kind.FLAG) {
        node.refuse("no flag");
      }
      return true;
    }

    @Override
    public void run(Map<String, String> plans, Set<String> refused) {
      runs.add(plans + " " + refused);
    }
  }

  @Test
  void anEditKeepsTheServicesTheValuesAndTheOtherSources() {
    save(FILE);
    PaperSource.Open meter = paper.at("there");
    plc().give("r1", Registers.of(215));
    meter.give("v1", 3);
    save(
        FILE.replace("int16", "int16, scale: 0.1")
            + "  twin: {from: meter, at: v1, scale: 2}\n  more: {from: plc, at: v9}");
    assertThat(Stream.of("t", "power", "twin").map(this::shown))
        .containsExactly("GOOD 21.5", "GOOD 3", "GOOD 6");
    assertThat(paper.at("there")).isSameAs(meter);
    assertThat(registry).containsExactly("+t", "+flag", "+power", "+twin", "+more");
  }

  @Test
  void aValueFromAnotherPlaceIsNotKept() {
    save(FILE);
    PaperSource.Open old = plc();
    old.give("r1", Registers.of(1));
    paper.at("there").give("v1", 3);
    save(FILE.replace("r1", "r2").replace("there", "elsewhere"));
    old.give("r1", Registers.of(2));
    assertThat(Stream.of("t", "power").map(this::shown)).containsOnly("BAD no value has come yet");
  }

  @Test
  void aDriversUpdateLeavesTheServicesAndTheReadersAlone() {
    Pages pages = new Pages();
    host.add(pages);
    save(FILE + "pages: flag");
    plc().give("b1", true);
    host.remove(paper);
    assertThat(paper.opened).allMatch(open -> open.closed);
    time.settle();
    assertThat(shown("flag")).startsWith("BAD plc is WAITING");
    assertThat(report("source:plc").code()).isEqualTo(ReasonCode.PLUGIN_MISSING);
    paper = new PaperSource();
    host.add(paper);
    time.settle();
    plc().give("b1", true);
    assertThat(shown("flag")).isEqualTo("GOOD true");
    assertThat(registry).containsExactly("+t", "+flag", "+power");
    assertThat(pages.runs).containsExactly("{} []", "{a=shows flag} []");
  }

  @Test
  void aFileRunsThoughADriverOrAReaderIsMissingAtTheStart() {
    host.remove(paper);
    save(FILE + "pages: flag");
    assertThat(report("a.hmi.yaml").code()).isEqualTo(ReasonCode.BUNDLE_MISSING);
    host.close();
    Pages pages = new Pages();
    host = new TagHost(time, folder, data, TagHost.Surroundings.NONE);
    host.add(pages);
    host.start();
    time.settle();
    assertThat(pages.runs).containsExactly("{a=shows flag} []");
    assertThat(shown("t")).startsWith("BAD");
  }

  @Test
  void aFaultThatALateReaderFindsIsNotTakenForAnEditOrForAMissingBundle() {
    save(FILE + "pages: nothing");
    Pages pages = new Pages();
    host.add(pages);
    time.settle();

    assertThat(pages.runs).last().isEqualTo("{} [a]");
    assertThat(report("a.hmi.yaml").state()).isEqualTo(State.DEGRADED);
    assertThat(report("a.hmi.yaml").reason())
        .contains("it runs without pages", "a.hmi.yaml:9:")
        .doesNotContain("as before", "start the bundle");

    save(FILE + "pages: flag");
    assertThat(report("a.hmi.yaml").state()).isEqualTo(State.ONLINE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"  x: {from: plc}", "pages: nothing", "pagse: flag", "  x: {from: plc, at: [", ""})
  void aRefusedEditLeavesTheOldFileRunningThroughAnUpdateButNotARestart(String more) {
    host.add(new Pages());
    save(FILE);
    PaperSource.Open open = plc();
    save(more.isEmpty() ? FILE.replace("paper,", "papre,") : FILE + more);
    assertThat(plc()).isSameAs(open);
    assertThat(report("a.hmi.yaml").code()).isEqualTo(ReasonCode.EDIT_REFUSED);
    if (more.startsWith(" ")) {
      restart();
      assertThat(report("a.hmi.yaml").code()).isEqualTo(ReasonCode.EDIT_REFUSED);
      run = "second";
      restart();
      assertThat(report("a.hmi.yaml").state()).isEqualTo(State.REFUSED);
    }
    save(FILE);
    assertThat(report("a.hmi.yaml").state()).isEqualTo(State.ONLINE);
  }

  @Test
  void aFaultyEditThatComesDuringAnUpdateLeavesTheOldFileRunningToo() {
    save(FILE);
    host.close();
    put("a.hmi.yaml", FILE + "  x: {from: plc}");
    start();
    assertThat(report("a.hmi.yaml").code()).isEqualTo(ReasonCode.EDIT_REFUSED);
    assertThat(report("source:plc").state()).isEqualTo(State.ONLINE);
  }

  @Test
  void aNameBelongsToTheFileThatHadItAndCanMoveToAnother() throws IOException {
    put("b.hmi.yaml", "format: 1\ntags: {limit: {keep: 1}}");
    pass(700);
    save("format: 1\ntags: {limit: {keep: 2}}");
    assertThat(report("a.hmi.yaml").reason()).contains("a.hmi.yaml:2: the tag limit is also in");
    assertThat(shown("limit")).isEqualTo("GOOD 1");
    Files.delete(folder.resolve("b.hmi.yaml"));
    pass(700);
    assertThat(shown("limit")).isEqualTo("GOOD 2");
    assertThat(registry).containsExactly("+limit");
  }

  @Test
  void aDeletedFileLeavesItsTagsBadForWhoeverStillHasThem() throws IOException {
    save(FILE);
    plc().give("b1", true);
    var flag = tag("flag");
    Files.delete(folder.resolve("a.hmi.yaml"));
    pass(700);
    assertThat(flag.read().quality()).isEqualTo(Quality.BAD);
    assertThat(registry).contains("-flag");
    assertThat(paper.opened).allMatch(open -> open.closed);
    assertThat(host.reports()).isEmpty();
  }

  @Test
  void aSecretsFileIsWatched() {
    put("secret", "one\n");
    save(FILE.replace("host: there", "host: there, password.file: secret"));
    put("secret", "two\n");
    pass(700);
    assertThat(paper.at("there").plan.password()).isEqualTo("two");
  }

  @Test
  void aSourceThatCannotBeOpenedIsTriedAgain() {
    paper.unplugged = true;
    save(FILE);
    assertThat(shown("t")).isEqualTo("BAD plc is OFFLINE: it is unplugged; plug it in");
    paper.unplugged = false;
    pass(1000);
    assertThat(report("source:plc").state()).isEqualTo(State.ONLINE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "open"})
  void aDriverThatThrowsAtItsFirstUseIsAStatusAndIsRolledBack(String failing) {
    save(FILE);
    host.remove(paper);
    List<String> rollbacks = new ArrayList<>();
    PaperSource broken = new PaperSource();
    broken.trouble =
        call -> {
          if (call.equals(failing)) {
            throw new NoClassDefFoundError("Gone");
          }
        };
    host.add(broken, "example", rollbacks::add);
    time.settle();
    assertThat(report("source:plc").code()).isEqualTo(ReasonCode.PLUGIN_FAILED);
    assertThat(rollbacks).contains("it throws java.lang.NoClassDefFoundError: Gone");
    assertThat(registry).noneMatch(event -> event.startsWith("-"));
  }

  /** The model: a tag is good only with the last value that its present place has given. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void noMixOfEditsAndUpdatesShowsAValueFromAnotherPlace(int seed) {
    Random random = new Random(seed);
    Map<String, Integer> given = new HashMap<>();
    String[] places = {"v1", "v2"};
    String machine = "here";
    boolean installed = true;
    int good = 0;
    save(HEAD + "  t0: {from: plc, at: v1}\n  t1: {from: plc, at: v2}");
    for (int step = 1; step <= 300; step++) {
      switch (random.nextInt(8)) {
        case 0 -> {
          places[random.nextInt(2)] = "v" + random.nextInt(3);
          machine = random.nextInt(4) == 0 ? "there" : "here";
          save(
              HEAD.replace("paper", "paper, host: " + machine)
                  + "  t0: {from: plc, at: "
                  + places[0]
                  + "}\n  t1: {from: plc, at: "
                  + places[1]
                  + "}");
        }
        case 1 -> save("format: 1\ntags: [");
        case 2 -> {
          host.remove(paper);
          paper = new PaperSource();
          installed = random.nextInt(3) > 0;
          if (installed) {
            host.add(paper);
          }
        }
        case 3 -> pass(random.nextInt(7000));
        default -> {
          for (PaperSource.Open open : paper.opened) {
            PaperSource.Place place = open.places.get(random.nextInt(open.places.size()));
            open.sink.value(place, open.closed ? -step : step);
            if (!open.closed) {
              given.put(open.plan.host() + place.at(), step);
            }
          }
        }
      }
      time.settle();
      assertThat(paper.opened).filteredOn(open -> !open.closed).hasSize(installed ? 1 : 0);
      for (int i = 0; i < 2; i++) {
        Optional<BigDecimal> value = tag("t" + i).read().number();
        if (value.isPresent()) {
          good++;
          assertThat(installed).isTrue();
          assertThat(value.get().intValue())
              .as("step %d", step)
              .isEqualTo(given.get(machine + places[i]));
        }
      }
    }
    assertThat(good).isGreaterThan(30);
    assertThat(registry).containsExactly("+t0", "+t1");
  }
}
