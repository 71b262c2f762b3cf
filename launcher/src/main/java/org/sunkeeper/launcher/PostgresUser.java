package org.sunkeeper.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** PostgreSQL refuses to run as root. This runs its programs as someone that it accepts. */
record PostgresUser(List<String> prefix, boolean isAnotherUser) {
  private static final String NOBODY = "65534";

  /**
   * In a user namespace root keeps its files and loses its name. Where that is barred, it is
   * nobody.
   */
  static PostgresUser choose() throws InterruptedException {
    if (!Commands.run(List.of("id", "-u")).output().equals("0")) {
      return new PostgresUser(List.of(), false);
    }
    for (PostgresUser user :
        List.of(
            new PostgresUser(List.of("unshare", "--user"), false),
            new PostgresUser(
                List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"),
                true))) {
      if (user.run(List.of("true")).succeeded()) {
        return user;
      }
    }
    throw new Failure(
        "PostgreSQL does not run as root. Start Sunkeeper as an ordinary user, or use --db-url.");
  }

  Commands.Result run(List<String> command) throws InterruptedException {
    return Commands.run(Stream.concat(prefix.stream(), command.stream()).toList());
  }

  /** Root may have used the other way last time, so it hands the folder over at every start. */
  void takeOver(Path folder) throws InterruptedException {
    if (prefix.isEmpty()) {
      return;
    }
    Commands.run(
        List.of("chown", "-R", isAnotherUser ? NOBODY + ":" + NOBODY : "0:0", folder.toString()));
    if (isAnotherUser) {
      Commands.run(List.of("chmod", "o+x", String.valueOf(folder.getParent())));
    }
    if (!run(List.of("test", "-w", folder.toString())).succeeded()) {
      throw new Failure(
          "PostgreSQL does not run as root, and no other user can reach "
              + folder
              + ". Choose a folder such as /var/lib/sunkeeper with --data.");
    }
  }
}
