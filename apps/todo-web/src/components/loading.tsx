import { useQueryErrorResetBoundary } from '@tanstack/react-query';
import { CloudOff } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { reasonOf } from '../data/failures';

function Failed({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <div className="empty" role="alert">
      <CloudOff size={32} />
      <h2>The todos could not be loaded</h2>
      <p>{reasonOf(error)}</p>
      <button type="button" onClick={resetErrorBoundary}>
        Try again
      </button>
    </div>
  );
}

const skeleton = (
  <div className="card skeleton" role="status" aria-label="Loading">
    <div />
    <div />
    <div />
  </div>
);

/** Stands in for its children while they load, or if they cannot. A change of `resetKeys` tries again. */
export function Loading({ resetKeys, children }: { resetKeys: unknown[]; children: ReactNode }): ReactNode {
  const { reset } = useQueryErrorResetBoundary();
  return (
    <ErrorBoundary FallbackComponent={Failed} onReset={reset} resetKeys={resetKeys}>
      <Suspense fallback={skeleton}>{children}</Suspense>
    </ErrorBoundary>
  );
}
