package org.faceplate.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Set;
import org.faceplate.web.view.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesTest {
  private static final String DEVICES = "/faceplate/api/devices";
  private static final String UP = DEVICES + "/front/keys/UP";
  private static final String TOKEN = "0123456789abcdef";

  private final Fixture gateway = new Fixture();
  private final Routes open = new Routes(new Gate("", Set.of()), gateway.services, gateway.time);
  private final Routes guarded =
      new Routes(new Gate(TOKEN, Set.of("boiler.example")), gateway.services, gateway.time);

  @Test
  void theSnapshotHasTheGlassTheKeysAndTheNamedBits() {
    JsonObject all = new Call("GET", DEVICES).to(open).json();

    JsonObject device = all.getAsJsonArray("devices").get(0).getAsJsonObject();
    assertThat(device.keySet())
        .containsExactly(
            "name",
            "state",
            "reason",
            "code",
            "simulated",
            "details",
            "counters",
            "keys",
            "keysLocked",
            "keyEvents",
            "glass");
    assertThat(device.get("glass").toString()).contains("\"text\":\"HELLO   \"", "\"G1\":true");
    assertThat(device.get("keys").toString())
        .contains("{\"name\":\"UP\",\"row\":6,\"column\":1,\"down\":false}");
    assertThat(all.get("buses").toString())
        .containsPattern("\"address\":\"42\".*\"bits\":\".*D\\d");
    assertThat(new Call("GET", DEVICES + "/front").to(open).json()).isEqualTo(device);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /faceplate, 200, <title>Faceplate",
    "GET, /faceplate/app.js, 200, import",
    "GET, /faceplate/none.js, 404, the page is at /faceplate",
    "GET, /faceplate/../Routes.class, 404, the page is at /faceplate",
    "GET, /faceplate/api/devices/rear, 404, there is no device",
    "GET, /faceplate/api/devices/%zz, 400, broken escape",
    "POST, /faceplate/api/devices, 405, use GET or HEAD",
    "GET, /faceplate/api/devices/front/keys/UP, 405, use PUT or DELETE",
    "PUT, /faceplate/api/devices/front/keys/LEFT, 404, the panel has no key"
  })
  void answers(String method, String path, int status, String text) {
    Call call = new Call(method, path).to(open);

    assertThat(call.status).isEqualTo(status);
    assertThat(call.body()).contains(text);
    assertThat(call.responseHeaders.get("Content-Security-Policy")).contains("default-src 'self'");
  }

  @ParameterizedTest
  @CsvSource({
    "/faceplate, 'GET, HEAD'",
    "/faceplate/api/events, GET",
    "/faceplate/api/devices/front/keys/UP, 'PUT, DELETE'"
  })
  void aWrongMethodIsToldTheRightOnes(String path, String allowed) {
    Call call = new Call("POST", path).to(open);

    assertThat(call.status).isEqualTo(405);
    assertThat(call.responseHeaders).containsEntry("Allow", allowed);
  }

  @ParameterizedTest
  @CsvSource({
    "Host, 127.0.0.1:8080, 200",
    "Host, [::1]:8080, 200",
    "Host, other.example:8080, 403",
    "Host, localhost.other.example, 403",
    "Host, 127.0.0.1.other.example, 403",
    "Host, '', 403",
    "Origin, http://localhost:8080, 200",
    "Origin, http://localhost:8081, 403",
    "Origin, http://other.example, 403",
    "Origin, null, 403",
    "X-Forwarded-For, 192.0.2.1, 403"
  })
  void checksWhereARequestComesFrom(String header, String value, int status) {
    assertThat(new Call("GET", DEVICES).with(header, value).to(open).status).isEqualTo(status);
  }

  @Test
  void anotherMachineIsNeverServedWithoutAToken() {
    assertThat(new Call("GET", DEVICES).fromAfar().to(open).body()).contains("set token");
  }

  @ParameterizedTest
  @CsvSource({
    "boiler.example, Bearer 0123456789abcdef, 200",
    "192.0.2.7:8080, bearer 0123456789abcdef, 200",
    "other.example, Bearer 0123456789abcdef, 403",
    "boiler.example, Bearer 0123456789abcde, 401",
    "localhost, '', 401"
  })
  void aTokenIsAskedOfEverybody(String host, String authorization, int status) {
    Call call =
        new Call("GET", DEVICES).fromAfar().with("Host", host).with("Authorization", authorization);

    assertThat(call.to(guarded).status).isEqualTo(status);
    assertThat(call.body().contains("HELLO")).isEqualTo(status == 200);
  }

  @Test
  void aKeyStaysDownWhileItsHoldIsRenewedAndNoLonger() {
    for (int i = 0; i < 3; i++) {
      assertThat(new Call("PUT", UP).to(open).status).isEqualTo(204);
      assertThat(downAfter(2000)).containsExactly("UP");
    }
    assertThat(downAfter(1500)).isEmpty();
  }

  @Test
  void aKeyIsReleasedOnRequestAndWhenThePageStops() {
    new Call("PUT", UP).to(open);
    assertThat(downAfter(200)).containsExactly("UP");
    new Call("DELETE", UP).to(open);
    assertThat(downAfter(200)).isEmpty();

    new Call("PUT", UP).to(open);
    assertThat(downAfter(200)).containsExactly("UP");
    open.close();
    assertThat(downAfter(200)).isEmpty();
  }

  @Test
  void theKeysOfARealPanelCannotBePressed() {
    gateway.simulated = false;

    assertThat(new Call("PUT", UP).to(open).status).isEqualTo(403);
    assertThat(downAfter(200)).isEmpty();
  }

  private Set<String> downAfter(int millis) {
    gateway.time.advance(Duration.ofMillis(millis));
    return gateway.stack.keys.down("front");
  }
}
