import { useMemo, useState, type ReactNode } from 'react';

interface Column<Row> {
  title: string;
  width?: number;
  render(row: Row): ReactNode;
}

type Props<Row> = { rows: readonly Row[]; columns: Column<Row>[]; pageSize?: number };

const slice = <T,>(items: readonly T[], page: number, size: number): T[] =>
  items.slice(page * size, (page + 1) * size);

/**
 * Shows rows one page at a time.
 * @example <Table rows={orders} columns={columns} />
 */
export function Table<Row extends { id: string }>({ rows, columns, pageSize = 25 }: Props<Row>) {
  const [page, setPage] = useState<number>(0);
  const pages = Math.ceil(rows.length / pageSize);
  // Slicing is cheap, but a new array would draw every row again.
  const shown = useMemo(() => slice(rows, page, pageSize), [rows, page, pageSize]);

  if (rows.length === 0) return <p className="empty">There's nothing here yet.</p>;
  return (
    <>
      <table aria-rowcount={rows.length}>
        <tbody>
          {shown.map((row) => (
            <tr key={row.id}>
              {columns.map(({ title, width, render }) => (
                <td key={title} style={{ width: `${width ?? 10}em` }}>{render(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {/* One page needs no buttons. */}
      {pages > 1 && <Pager.Buttons<number> value={page} onChange={setPage} label="Page &hellip;" />}
    </>
  );
}
