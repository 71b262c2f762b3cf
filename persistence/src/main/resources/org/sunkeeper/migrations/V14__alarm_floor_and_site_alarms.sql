-- In the site's currency. Null for the default.
alter table site add alarm_floor double precision;

alter table alarm
  add was_open boolean not null default false,
  add merged boolean not null default false;

-- Only an alarm that was open has logged its end.
update alarm set was_open = true
where end_time is null
  or id in (select alarm_id from alarm_event where action in ('RECOVERED', 'WITHDRAWN'));

-- The installations that an alarm of the whole site is about.
create table alarm_part (
  alarm_id bigint not null references alarm on delete cascade,
  position integer not null,
  installation varchar(64) not null,
  evidence text not null,
  lost_kwh double precision not null,
  ongoing boolean not null,
  primary key (alarm_id, position)
);
