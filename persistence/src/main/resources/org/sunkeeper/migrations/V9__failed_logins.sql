create table failed_login (
  name varchar(64) not null,
  address varchar(64) not null,
  time timestamptz not null
);
create index on failed_login (time);
