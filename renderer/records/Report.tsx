import { useState, type ReactNode } from 'react';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { SMALL_COUNT, TOTALS } from '../../shared/staff/terms.ts';
import { PrintButton } from '../app/PrintButton.tsx';
import { Query } from '../app/Query.tsx';
import { useMinute } from '../session/status.ts';
import { Printable } from '../../ui/design/Printable.tsx';
import { Select } from '../../ui/design/Select.tsx';
import './Report.css';

const QUARTERS = ['all', '1', '2', '3', '4'] as const;
const YEARS_BACK = 5;

export function Report(): ReactNode {
  const now = useMinute();
  const thisYear = new Date(now).getFullYear();
  const [year, setYear] = useState(thisYear);
  const [quarter, setQuarter] = useState<(typeof QUARTERS)[number]>('all');
  const years = Array.from({ length: YEARS_BACK + 1 }, (_, back) => String(thisYear - back));
  return (
    <>
      <div className="side-by-side">
        <Select
          label={t('report.year')}
          options={years.map((value) => ({ value, label: value }))}
          value={String(year)}
          onChange={(chosen) => setYear(Number(chosen))}
        />
        <Select
          label={t('report.period')}
          options={QUARTERS.map((value) => ({ value, label: t(`report.quarter.${value}`) }))}
          value={quarter}
          onChange={setQuarter}
        />
        <PrintButton />
      </div>
      <Query
        action="records.report.get"
        input={{ year, quarter: quarter === 'all' ? null : Number(quarter) }}
      >
        {({ organisation, from, to, totals }) => (
          <Printable>
            <div>
              <h2>{t('report.title', { organisation })}</h2>
              <p className="muted">
                {t('report.dates', { from: formatDate(from), to: formatDate(to - 1), running: now < to })}
              </p>
            </div>
            <table className="report">
              <thead>
                <tr>
                  <th scope="col">{t('report.who')}</th>
                  <th scope="col">{t('report.count')}</th>
                </tr>
              </thead>
              <tbody>
                {TOTALS.map((total) => {
                  const count = totals[total];
                  return (
                    <tr key={total}>
                      <th scope="row">{t(`report.${total}`)}</th>
                      <td>
                        {count === null
                          ? t('report.few', { least: SMALL_COUNT })
                          : t('report.about', { count })}
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
            <p className="muted small prose">{t('report.method', { least: SMALL_COUNT })}</p>
          </Printable>
        )}
      </Query>
    </>
  );
}
