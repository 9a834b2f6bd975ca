package org.fierz.kinematics.internal.fast.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/** The settings of the running JVM. */
final class JvmFlags {
  private JvmFlags() {}

  /** Whether a flag is known to have one of these values. */
  static boolean is(String flag, String... values) {
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return false;
    }
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && List.of(values).contains(jvm.getVMOption(flag).getValue());
    } catch (IllegalArgumentException noSuchFlag) {
      return false;
    }
  }
}
