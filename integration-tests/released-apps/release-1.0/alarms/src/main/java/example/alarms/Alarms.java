package example.alarms;

/** The service through which other bundles raise alarms. Any thread may call it. */
public interface Alarms {
  /** Shows an alarm until the operator acknowledges it. One that is pending is not added twice. */
  void raise(String text);
}
