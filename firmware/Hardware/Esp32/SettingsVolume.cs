namespace ThermalBridge.Hardware;

/// <summary>A folder of small files that must survive a failed rename, which File.Move does not promise.</summary>
internal sealed class SettingsVolume : FolderVolume
{
    private const int PartBytes = 256;

    public SettingsVolume(string folder)
        : base(folder)
    {
    }

    /// <summary>
    /// Copies, and deletes the source only once the copy is safe. A power cut can leave a part under the new name.
    /// </summary>
    public override bool Rename(byte[] name, int nameLength, byte[] newName, int newNameLength)
    {
        int sizeBytes = SizeOf(name, nameLength);
        if (sizeBytes < 0 || SizeOf(newName, newNameLength) >= 0)
        {
            return false;
        }

        byte[] part = new byte[PartBytes];
        bool isCopied = Create(newName, newNameLength);
        for (int position = 0; isCopied && position < sizeBytes; position += PartBytes)
        {
            int count = sizeBytes - position < PartBytes ? sizeBytes - position : PartBytes;
            isCopied = ReadAt(name, nameLength, position, part, 0, count) == count && Write(part, 0, count);
        }

        if (Close() && isCopied)
        {
            return Delete(name, nameLength);
        }

        Delete(newName, newNameLength);
        return false;
    }
}
