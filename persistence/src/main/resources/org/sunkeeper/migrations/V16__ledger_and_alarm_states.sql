-- A site's dated tariffs, the hours in which they have another price, and its hourly prices.
create table site_prices (
  site_id bigint primary key references site on delete cascade,
  tariff_from_ms bigint[] not null,
  tariff_prices double precision[] not null,
  hours_spans integer[] not null,
  hours_prices double precision[] not null,
  hourly_from_ms bigint[] not null,
  hourly_prices double precision[] not null
);

-- What those give for today. Null for a site without any.
alter table site add present_price double precision;

alter table fault_episode add bookings bytea not null default '';

alter table soiling add exposed_shares double precision[] not null default '{}';

-- The class that was answered, for as long as the readings go on showing it.
alter table fault_mark add answered_class integer;

alter table alarm
  add state varchar(16),
  add lost_money double precision,
  add worst_seen timestamptz,
  add answered_until timestamptz,
  add episodes integer not null default 1,
  add planned boolean not null default false;

update alarm set
  state = case
    when end_time is not null and merged then 'MERGED'
    when end_time is not null and withdrawn then 'WITHDRAWN'
    when end_time is not null then 'RECOVERED'
    when dismissed then 'DISMISSED'
    when acknowledged then 'ACKNOWLEDGED'
    else 'OPEN' end,
  lost_money = lost_kwh * (select price_per_kwh from site where id = site_id),
  worst_seen = last_seen,
  answered_until = case when dismissed and end_time is null then last_seen end,
  planned = muted;

alter table alarm
  alter state set not null,
  alter worst_seen set not null,
  drop withdrawn, drop merged, drop dismissed, drop acknowledged;

alter table alarm_part add lost_money double precision not null default 0;

update alarm set order_id = null
where order_id in (select id from work_order where status = 'CANCELLED');

-- The sums that a report rests on, for each of its sites in turn. Empty for an older report.
alter table report
  add sums double precision[] not null default '{}',
  add outdated boolean not null default false;
