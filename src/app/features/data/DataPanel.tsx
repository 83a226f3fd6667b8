import { use, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { plainNotation } from '../../../common/notation';
import { listed } from '../../../common/words';
import type { RoleManifest } from '../../../course/bundle';
import { courseIndex } from '../../services/site/course-files';
import { setsFor } from '../../state/data/data-choice';
import { useDataStore } from '../../state/data/data-store';
import { useLab } from '../../state/lab/lab-context';
import { useDataChoice } from '../../state/lab/use-data-choice';
import { Notice } from '../../ui/Notice';
import { DataSets } from './DataSets';
import { FileChoice } from './FileChoice';
import { addAndUse, offerFiles } from './importing';
import { PublicRecords } from './PublicRecords';
import './data.css';

function Role({ name, role }: { name: string; role: RoleManifest }): ReactElement {
  const lab = useLab();
  const { publicRecords } = use(courseIndex());
  const sets = setsFor(lab.bundle, lab.entry, name, useDataStore().sets);
  const kept = sets.filter(({ removedAt }) => !removedAt);
  return (
    <div className="data-role" data-role={name} role="group" aria-label={role.label}>
      <strong>{role.label}</strong>
      {kept.length === 0 && <p className="muted">{role.help}</p>}
      <DataSets role={name} sets={sets} />
      <FileChoice
        label={kept.length > 0 ? 'Add a data set' : 'Drop or choose files'}
        onFiles={(files) => offerFiles(lab, files, name)}
      />
      {publicRecords && (
        <PublicRecords
          role={role}
          intro="Or fetch public data, and keep it here:"
          held={kept.map(({ source }) => source)}
          onFetched={(userFiles) => addAndUse(lab, name, userFiles)}
        />
      )}
    </div>
  );
}

export function DataPanel(): ReactElement | null {
  const lab = useLab();
  const { ownId, missing, usesOwn } = useDataChoice();
  const roles = lab.bundle.manifest.data;
  if (!roles) return null;
  return (
    <section className="control-section" aria-label="Data">
      <h2 className="eyebrow">Your data</h2>
      {Object.entries(roles).map(([name, role]) => (
        <Role key={name} name={name} role={role} />
      ))}
      {missing.length > 0 && (
        <Notice tone="info">
          The built-in data stays until there are files for{' '}
          {listed(missing.map((name) => `“${roles[name].label}”`))} too.
        </Notice>
      )}
      {ownId && missing.length === 0 && (
        <label className="switch-control">
          <input
            type="checkbox"
            checked={usesOwn}
            onChange={() => lab.declineData(usesOwn ? ownId : undefined)}
          />
          Use my files in this lab
        </label>
      )}
    </section>
  );
}

/** Says which settings did not follow to the present record, and lets them follow after all. */
function SettingsLeftBehind(): ReactElement | undefined {
  const lab = useLab();
  const leftBehind = useStore(lab.data.state, (state) => state.leftBehind);
  if (!leftBehind) return undefined;
  const settings = Object.entries(leftBehind.params).map(([name, value]) => {
    const parameter = lab.bundle.manifest.parameters[name];
    const unit = 'unit' in parameter ? ` ${parameter.unit}` : '';
    return plainNotation(
      `“${parameter.label}” ${value === null ? 'left empty' : `= ${JSON.stringify(value)}${unit}`}`,
    );
  });
  const answer = (params = {}): void => {
    lab.setParameters(params);
    lab.data.state.setState({ leftBehind: undefined });
  };
  return (
    <Notice tone="info">
      What you set for {leftBehind.name} stays with it: {listed(settings)}.{' '}
      <button className="link-button" onClick={() => answer(leftBehind.params)}>
        Use here too
      </button>{' '}
      ·{' '}
      <button className="link-button" onClick={() => answer()}>
        Dismiss
      </button>
    </Notice>
  );
}

/** Tells the user whether the results come from their own files or from the built-in data. */
export function DataInUse(): ReactElement {
  const lab = useLab();
  const { own, ownId, missing, usesOwn } = useDataChoice();
  if (!ownId) return <SettingsLeftBehind />;
  const labels = listed(Object.values(own).map(({ label }) => label));
  return (
    <>
      <p className="authorship" role="status">
        {usesOwn ? `Running on your data: ${labels}.` : `Running on the built-in data, not on ${labels}.`}{' '}
        {missing.length === 0 && (
          <button className="link-button" onClick={() => lab.declineData(usesOwn ? ownId : undefined)}>
            {usesOwn ? 'Use the built-in data' : 'Use mine'}
          </button>
        )}
      </p>
      <SettingsLeftBehind />
    </>
  );
}
