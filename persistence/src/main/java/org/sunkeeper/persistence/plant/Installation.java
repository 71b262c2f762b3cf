package org.sunkeeper.persistence.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Arrays;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Quantity;

/**
 * One piece of plant at a site. Its kind alone knows how to read its specification, which is JSON.
 */
@Entity
public class Installation {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private Site site;

  private String key;
  private String name = "";
  private String type;
  private String specification = "{}";
  private String earlier = "[]";
  private int position;
  private int daysAtLastTraining;
  private String registrationCheck = "{}";

  protected Installation() {}

  Installation(Site site, String key, String type) {
    this.site = site;
    this.key = key;
    this.type = type;
  }

  public void describe(String newName, String newSpecification, int newPosition) {
    name = newName;
    specification = newSpecification;
    position = newPosition;
    site.forgetIndex();
  }

  public void specify(String newSpecification) {
    specification = newSpecification;
  }

  /** Its earlier specifications, as JSON. */
  @Internal
  public String earlier() {
    return earlier;
  }

  @Internal
  public void noteEarlier(String specifications) {
    earlier = specifications;
  }

  /** A copy that is never stored, with the same id, sensors and findings. */
  @Internal
  public Installation builtAs(String otherSpecification) {
    Installation copy = new Installation(site, key, type);
    copy.id = id;
    copy.name = name;
    copy.specification = otherSpecification;
    copy.registrationCheck = registrationCheck;
    return copy;
  }

  /** How many days of history it had when training was last tried without being asked for. */
  public int daysAtLastTraining() {
    return daysAtLastTraining;
  }

  public void noteTraining(int historyDays) {
    daysAtLastTraining = historyDays;
  }

  /** What its readings last said of the way it is registered, as JSON that its kind reads. */
  @Internal
  public String registrationCheck() {
    return registrationCheck;
  }

  @Internal
  public void noteRegistrationCheck(String check) {
    registrationCheck = check;
  }

  public long id() {
    return id;
  }

  public Site site() {
    return site;
  }

  public String key() {
    return key;
  }

  public String name() {
    return name;
  }

  public String type() {
    return type;
  }

  public String specification() {
    return specification;
  }

  int position() {
    return position;
  }

  /**
   * Its own sensors of a quantity, or else the site's. The site's output is not lent to one of
   * several installations, since each would count it again, and its revenue meter to none. The
   * currents of single strings serve only where nothing measures the whole.
   */
  public List<Sensor> sensors(Quantity quantity) {
    List<Sensor> all = ownOrLent(quantity);
    if (quantity != Quantity.DC_CURRENT) {
      return all;
    }
    List<Sensor> whole = all.stream().filter(one -> !one.wiring().isString()).toList();
    return whole.isEmpty()
            && Arrays.stream(Quantity.values())
                .filter(Quantity::isOutput)
                .allMatch(output -> ownOrLent(output).isEmpty())
        ? all
        : whole;
  }

  /** The sensors of its strings' currents. */
  @Internal
  public List<Sensor> strings() {
    return ownOrLent(Quantity.DC_CURRENT).stream().filter(one -> one.wiring().isString()).toList();
  }

  private List<Sensor> ownOrLent(Quantity quantity) {
    List<Sensor> own = site.sensorsOf(key, quantity);
    return !own.isEmpty() || (quantity.addsUp() && site.installations().size() > 1)
        ? own
        : site.sensorsOf("", quantity);
  }
}
