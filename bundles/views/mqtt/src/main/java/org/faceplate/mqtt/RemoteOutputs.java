package org.faceplate.mqtt;

import java.util.List;
import java.util.concurrent.Executor;
import org.faceplate.api.display.Display;
import org.faceplate.mqtt.Reply.Result;
import org.faceplate.mqtt.command.Command;
import org.faceplate.mqtt.command.Drawing;
import org.faceplate.spi.settings.Refusal;

/** Switches outputs, where a device's own configuration allows that. */
final class RemoteOutputs {
  private RemoteOutputs() {}

  static boolean areRemote(LocalServices.Panel panel) {
    return Boolean.TRUE.equals(panel.properties().get(Display.REMOTE_OUTPUTS));
  }

  static void drive(LocalServices.Panel panel, Command.Switch command, Reply reply, Executor loop)
      throws Refusal {
    Display display = panel.display();
    if (!areRemote(panel)) {
      throw new Refusal(
          "the outputs of "
              + display.name()
              + " cannot be switched remotely; set remote.outputs = true in its configuration");
    }
    Drawing.checkNames("output", List.of(command.output()), display.face().outputs());
    display
        .update(picture -> picture.output(command.output(), command.on()))
        .onSuccess(unused -> loop.execute(() -> reply.answer(Result.SWITCHED, "")))
        .onFailure(
            failure ->
                loop.execute(
                    () ->
                        reply.answer(
                            Result.WAITING,
                            "it is switched when the device is back: " + failure.getMessage())));
  }
}
