alter table pv_day
  add shade_kwh double precision not null default 0,
  add shade_spots integer[] not null default '{}';
