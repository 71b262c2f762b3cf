alter table pv_day
  add shade_kwh double precision not null default 0,
  add shade_spots integer[] not null default '{}';

alter table fault_episode add awaits_sun boolean not null default false;

create table pv_survey (
  installation_id bigint not null references installation on delete cascade,
  day date not null,
  slots bytea not null,
  primary key (installation_id, day)
);

-- Every array's days need their surveys, and are then judged anew.
insert into changed_days (site_id, first_day, last_day)
select id, date '1980-01-02', date '2099-12-31' from site;
