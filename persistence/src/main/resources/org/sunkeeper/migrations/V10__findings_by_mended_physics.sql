-- Transposition, the sun before 2000 and the PV power model have changed, so findings are rebuilt.
insert into changed_days (site_id, first_day, last_day)
select id, date '1980-01-02', date '2099-12-31' from site;
