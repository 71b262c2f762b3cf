alter table sensor
  add device_column varchar(200) not null default '',
  add device varchar(200) not null default '',
  add stamping varchar(16) not null default 'INSTANT';
