import { limits } from '../../../grader/shared/limits.ts';
import { isCodePath } from '../../../grader/shared/project/resolve.ts';
import { find, onClick } from '../dom.ts';
import { showFailure } from './banner.ts';
import { RequestFailure } from './connection.ts';

export interface Upload {
  path: string;
  base64: string;
}

const pathOf = (file: File): string => file.webkitRelativePath || file.name;

function read(file: File): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ path: pathOf(file), base64: (reader.result as string).split(',')[1] ?? '' });
    reader.onerror = () => reject(new RequestFailure(400, `${pathOf(file)} could not be read.`));
    reader.readAsDataURL(file);
  });
}

/** Of a folder, only the student's own sources are sent. */
function isWorthSending({ webkitRelativePath: path }: File): boolean {
  return path === '' || (isCodePath(path) && !/\/(\.|node_modules\/|__MACOSX\/)/.test(path));
}

async function readAll(chosen: File[]): Promise<Upload[]> {
  const files = chosen.filter(isWorthSending);
  if (files.length === 0) throw new RequestFailure(400, 'There is no .ts or .js file in what you chose.');
  if (files.reduce((sum, { size }) => sum + size, 0) > limits.uploadBytes) {
    const most = limits.uploadBytes / 2 ** 20;
    throw new RequestFailure(413, `What you chose is larger than ${most} MiB. Choose only your sources.`);
  }
  return Promise.all(files.map(read));
}

/** The Upload button, whose dialog takes files, a zip or a folder. */
export function offerUpload(send: (files: Upload[]) => Promise<void>): void {
  const dialog = find<HTMLDialogElement>('#upload-dialog');
  onClick('#upload', () => dialog.showModal());
  for (const input of dialog.querySelectorAll('input')) {
    input.addEventListener('change', () => {
      const chosen = [...input.files!];
      // So that choosing the same file again is a change.
      input.value = '';
      dialog.close();
      readAll(chosen).then(send).catch(showFailure);
    });
  }
}
