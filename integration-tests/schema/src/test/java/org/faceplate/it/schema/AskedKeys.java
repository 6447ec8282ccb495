package org.faceplate.it.schema;

import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import tools.jackson.databind.JsonNode;

/** Follows readers through a file and the schema side by side, and notes the keys they declare. */
final class AskedKeys {
  /** What the readers declare for the maps that one part of the schema describes. */
  record Declared(Map<String, Setting<?>> settings, Set<String> others) {}

  /** By the part's JSON Pointer. */
  final Map<String, Declared> byPart = new TreeMap<>();

  /** The names among which a part's keys are chosen, from the refusal of one that is not. */
  final Map<String, Collection<String>> names = new TreeMap<>();

  private final JsonNode schema;

  AskedKeys(JsonNode schema) {
    this.schema = schema;
  }

  void note(String part, List<Setting<?>> settings, Collection<String> others) {
    Declared declared =
        byPart.computeIfAbsent(part, unused -> new Declared(new TreeMap<>(), new TreeSet<>()));
    settings.forEach(setting -> declared.settings.putIfAbsent(setting.key(), setting));
    declared.others.addAll(others);
  }

  /** Returns a reader that reads as this one does, under watch. */
  <P> SectionReader<P> watching(SectionReader<P> reader) {
    return new SectionReader<>() {
      @Override
      public Set<String> sections() {
        return reader.sections();
      }

      @Override
      public P read(PanelFile file) {
        return reader.read(
            (PanelFile)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {PanelFile.class},
                    (proxy, method, arguments) ->
                        method.getName().equals("root")
                            ? new Watched(file.root(), "", "")
                            : method.invoke(file, arguments)));
      }

      @Override
      public void run(Map<String, P> plans, Set<String> refused) {
        throw new UnsupportedOperationException();
      }
    };
  }

  private final class Watched implements Node {
    private final Node node;
    private final String parent;
    private final String part;

    Watched(Node node, String parent, String part) {
      this.node = node;
      this.parent = parent;
      this.part = schema.at(part).path("$ref").asString("#" + part).substring(1);
    }

    private Node member(Node member) {
      return new Watched(
          member,
          part,
          part
              + (schema.at(part).has("properties")
                  ? "/properties/" + member.key()
                  : "/additionalProperties"));
    }

    @Override
    public Settings settings(List<Setting<?>> declared, String... others) {
      note(part, declared, List.of(others));
      return node.settings(declared, others);
    }

    @Override
    public void refuseName(String what, String name, Collection<String> known) {
      names.put(parent, known);
      node.refuseName(what, name, known);
    }

    @Override
    public List<Node> items() {
      return node.items().stream()
          .<Node>map(item -> new Watched(item, part, part + "/items"))
          .toList();
    }

    @Override
    public List<Node> members() {
      return node.members().stream().map(this::member).toList();
    }

    @Override
    public Optional<Node> find(String key) {
      return node.find(key).map(this::member);
    }

    @Override
    public String key() {
      return node.key();
    }

    @Override
    public int line() {
      return node.line();
    }

    @Override
    public boolean isMap() {
      return node.isMap();
    }

    @Override
    public boolean isList() {
      return node.isList();
    }

    @Override
    public Optional<String> text() {
      return node.text();
    }

    @Override
    public void refuse(String fault) {
      node.refuse(fault);
    }

    @Override
    public void warn(String warning) {
      node.warn(warning);
    }
  }
}
