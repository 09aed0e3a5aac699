namespace ThermalBridge.App.Mavlink;

/// <summary>Fills in a template, and keeps only one stretch of the result. So a file is served without being held.</summary>
internal sealed class TemplateWindow
{
    private const char PieceEnd = '%';

    private readonly string _template;
    private byte[]? _target;
    private int _targetOffset;
    private int _capacity;

    // Where the next character falls in the stretch. It is negative before the stretch begins.
    private int _next;

    public TemplateWindow(string template) => _template = template;

    public int TemplatePosition { get; private set; }

    /// <summary>How much of the text lies at or after the stretch's start.</summary>
    public int RemainingBytes => Numbers.Max(_next, 0);

    /// <summary>Starts a text, of which up to <paramref name="count"/> bytes from a position go to the target.</summary>
    public void Open(int position, byte[]? target, int targetOffset, int count)
    {
        TemplatePosition = 0;
        _next = -position;
        _target = target;
        _targetOffset = targetOffset;
        _capacity = count;
    }

    /// <summary>Adds the template's next piece, or passes over it.</summary>
    public TemplateWindow Piece(bool isWanted = true)
    {
        int from = TemplatePosition;
        int end = _template.IndexOf(PieceEnd, from);
        TemplatePosition = end + 1;
        return isWanted ? Add(_template, from, end - from) : this;
    }

    public TemplateWindow GoBackTo(int templatePosition)
    {
        TemplatePosition = templatePosition;
        return this;
    }

    public TemplateWindow Add(string text) => Add(text, 0, text.Length);

    public TemplateWindow Add(byte[] source, int offset, int count)
    {
        int start = _next;
        int end = _next = start + count;
        for (int at = start < 0 ? 0 : start; at < end && at < _capacity; at++)
        {
            _target![_targetOffset + at] = source[offset + at - start];
        }

        return this;
    }

    public TemplateWindow AddNumber(int number)
    {
        if (number >= 10)
        {
            AddNumber(number / 10);
        }

        if (_next >= 0 && _next < _capacity)
        {
            _target![_targetOffset + _next] = (byte)('0' + (number % 10));
        }

        _next++;
        return this;
    }

    private TemplateWindow Add(string text, int offset, int count)
    {
        int start = _next;
        int end = _next = start + count;
        for (int at = start < 0 ? 0 : start; at < end && at < _capacity; at++)
        {
            _target![_targetOffset + at] = (byte)text[offset + at - start];
        }

        return this;
    }
}
