import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Waiting } from '../data/changes/use-waiting';

/** Says what the server has not confirmed yet, also where no row is left to show it. */
export function WaitingChanges({ waiting }: { waiting: Waiting[] }): ReactNode {
  const count = waiting.length === 1 ? '1 change' : `${waiting.length} changes`;
  return (
    <div className="waiting" role="status">
      {waiting.length > 0 && (
        <details>
          <summary>
            <Clock size={14} /> {count} waiting
          </summary>
          <div className="card">
            <ul aria-label="Waiting changes">
              {waiting.map(({ id, what, isUpload }) => (
                <li key={id}>
                  {what} {isUpload && <small>(needs this page to stay open)</small>}
                </li>
              ))}
            </ul>
            <small>Each is saved once, when the server answers. There is no need to do it again.</small>
          </div>
        </details>
      )}
    </div>
  );
}
