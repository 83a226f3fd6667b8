import type { ReactElement } from 'react';
import { MAX_NAME_LENGTH, type Student } from '../../../coursework/fields';
import './hand-in.css';

const FIELDS = [
  { field: 'name', label: 'Name', autoComplete: 'name' },
  { field: 'id', label: 'Student ID', autoComplete: 'off' },
] as const;

interface Props {
  student: Student;
  onChange: (student: Student) => void;
}

export function StudentFields({ student, onChange }: Props): ReactElement {
  return (
    <div className="student-fields">
      {FIELDS.map(({ field, label, autoComplete }) => (
        <label key={field}>
          {label}
          <input
            type="text"
            required
            pattern=".*\S.*"
            maxLength={MAX_NAME_LENGTH}
            autoComplete={autoComplete}
            value={student[field]}
            onChange={({ target }) => onChange({ ...student, [field]: target.value })}
          />
        </label>
      ))}
    </div>
  );
}
