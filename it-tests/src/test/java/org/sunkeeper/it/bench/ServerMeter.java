package org.sunkeeper.it.bench;

import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;

/** Measures a piece of the server's work: its time, and the most heap in use, garbage included. */
final class ServerMeter implements AutoCloseable {
  private final JMXConnector connector;
  private final MemoryMXBean memory;

  record Cost(double seconds, long peakHeapMb) {}

  ServerMeter(ProcessHandle server) throws Exception {
    VirtualMachine machine = VirtualMachine.attach(Long.toString(server.pid()));
    connector = JMXConnectorFactory.connect(new JMXServiceURL(machine.startLocalManagementAgent()));
    machine.detach();
    memory =
        ManagementFactory.newPlatformMXBeanProxy(
            connector.getMBeanServerConnection(),
            ManagementFactory.MEMORY_MXBEAN_NAME,
            MemoryMXBean.class);
  }

  static long residentMb(ProcessHandle process) throws IOException {
    return Long.parseLong(
            Files.readString(Path.of("/proc/" + process.pid() + "/status"))
                .replaceFirst("(?s).*VmRSS:\\s+(\\d+).*", "$1"))
        >> 10;
  }

  long liveHeapMb() throws Exception {
    // A histogram forces a full collection, which the server's options turn every other request for
    // into a partial one.
    connector
        .getMBeanServerConnection()
        .invoke(
            new javax.management.ObjectName("com.sun.management:type=DiagnosticCommand"),
            "gcClassHistogram",
            new Object[] {new String[0]},
            new String[] {String[].class.getName()});
    return memory.getHeapMemoryUsage().getUsed() >> 20;
  }

  long largestHeapMb() {
    return memory.getHeapMemoryUsage().getMax() >> 20;
  }

  Cost measure(Runnable work) throws InterruptedException {
    return measure(memory, work);
  }

  static Cost measure(MemoryMXBean memory, Runnable work) throws InterruptedException {
    memory.gc();
    CompletableFuture<Double> seconds = CompletableFuture.supplyAsync(() -> Report.seconds(work));
    long peak = 0;
    while (!seconds.isDone()) {
      peak = Math.max(peak, memory.getHeapMemoryUsage().getUsed());
      Thread.sleep(25);
    }
    return new Cost(seconds.join(), peak >> 20);
  }

  @Override
  public void close() throws IOException {
    connector.close();
  }
}
