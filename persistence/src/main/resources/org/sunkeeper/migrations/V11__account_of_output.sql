alter table sensor
  add factor double precision not null default 1,
  add sends varchar(16) not null default 'PERIODIC',
  add wraps_at double precision not null default 0,
  add dates_alone boolean not null default false;

-- Null in the days of earlier releases, until they have been analysed again.
alter table pv_day
  add source varchar(16),
  add judged_source varchar(16),
  add estimated boolean not null default false,
  add partial boolean not null default false,
  add sensor_doubts text not null default '';
create index on pv_day (installation_id, day) where sensor_doubts <> '';

insert into changed_days (site_id, first_day, last_day)
select id, date '1980-01-02', date '2099-12-31' from site;
