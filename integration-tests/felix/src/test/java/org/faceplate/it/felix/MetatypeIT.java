package org.faceplate.it.felix;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Every configuration has a form, from the declaration that also reads it. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class MetatypeIT extends InFelix {
  @Test
  public void aDriversFormHasItsOwnKeysAndThoseOfEveryDevice() {
    Map<String, AttributeDefinition> fields = fields("faceplate.lc75854");

    assertEquals(List.of("1/3", "1/2"), List.of(fields.get("bias").getOptionValues()));
    assertEquals("10000", fields.get("swap.ms").getDefaultValue()[0]);
    assertEquals("", fields.get("ports").validate("3"));
    assertEquals("use 0, 2, 3 or 4", fields.get("ports").validate("1"));
    assertEquals(AttributeDefinition.PASSWORD, fields("faceplate.web").get("token").getType());
  }

  @Test
  public void theManualNamesEveryKeyOfEveryForm() throws IOException {
    StringBuilder manual = new StringBuilder();
    try (Stream<Path> pages = Files.list(built("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        manual.append(Files.readString(page));
      }
    }
    List<String> pids =
        Stream.concat(Stream.of(forms().getPids()), Stream.of(forms().getFactoryPids())).toList();
    assertTrue(
        pids.toString(),
        pids.containsAll(
            List.of("faceplate.bus.sim", "faceplate.lc75817", "faceplate.keys", "faceplate.mqtt")));
    assertEquals(
        List.of(),
        pids.stream()
            .flatMap(pid -> fields(pid).keySet().stream())
            .filter(key -> manual.indexOf("`" + key + "`") < 0)
            .toList());
  }

  private org.osgi.service.metatype.MetaTypeInformation forms() {
    return service(MetaTypeService.class, null).getMetaTypeInformation(faceplate("plugins"));
  }

  private Map<String, AttributeDefinition> fields(String pid) {
    return Stream.of(
            forms()
                .getObjectClassDefinition(pid, null)
                .getAttributeDefinitions(ObjectClassDefinition.ALL))
        .collect(Collectors.toMap(AttributeDefinition::getID, field -> field));
  }
}
