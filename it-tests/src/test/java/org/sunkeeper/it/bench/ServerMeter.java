package org.sunkeeper.it.bench;

import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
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
